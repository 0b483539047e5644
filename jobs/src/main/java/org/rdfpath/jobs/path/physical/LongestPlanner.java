package org.rdfpath.jobs.path.physical;

import java.util.List;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.algorithms.longest.LongestSearch;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Ambiguity;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.plan.BoundInput;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.search.Search;
import org.rdfpath.jobs.search.Starts;
import org.rdfpath.jobs.search.StepPlanner;

/**
 * Plans the three parts of a {@link ResultNode.LongestPath}: its beginnings, its hops and its
 * endings.
 */
record LongestPlanner(PathPlanner planner) {
  Traversal<EncodedPath> plan(ResultNode.LongestPath longest) {
    Traversal<EncodedPath> beginnings = planner.withoutCaps().plan(longest.input(), 0);
    Payload payload = PathNodes.payload(longest.input());
    PhysicalNode<EncodedPath> hops =
        along(new Starts.Nodes(null, "every node", 0), longest.hop(), payload);
    Starts reached =
        new Starts.Computed(
            new BoundInput<>(LongestSearch.REACHED, payload.type(), hops.rows()), false);
    return beginnings.with(
        new LongestSearch(
            beginnings.node(),
            hops,
            along(reached, longest.ending(), payload),
            longest.maxHops(),
            payload.cycles(),
            planner.shortest().byCost()),
        false);
  }

  /** The paths along some steps. One that can be made in several ways has the least cost. */
  private PhysicalNode<EncodedPath> along(Starts starts, List<Op> steps, Payload payload) {
    Traversal<EncodedPath> paths =
        planner
            .patterns()
            .along(starts, steps, payload, Search.Wanted.all(payload), planner.shortest());
    return Ambiguity.makeEachPathOnce(steps, planner.shortest())
        ? paths.node()
        : StepPlanner.withoutRepeats(paths).node();
  }
}
