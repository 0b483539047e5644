package org.rdfpath.jobs.path.physical;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.pattern.Ambiguity;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Read;
import org.rdfpath.jobs.plan.Reuse;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.jobs.search.PatternPlanner;
import org.rdfpath.jobs.search.Search;
import org.rdfpath.jobs.search.Starts;
import org.rdfpath.jobs.search.StepPlanner;

/**
 * Plans a {@link PathNode.Backwards}: finds the paths from their ends, and turns them round.
 *
 * <p>That node says what <i>exact</i>, <i>doubtful</i> and <i>shadowed</i> mean.
 */
record BackwardPlanner(PathPlanner planner) {

  private static final Variable<Dataset<EncodedPath>> FOUND =
      new Variable<>("the paths found backwards");
  private static final Variable<Dataset<EncodedPath>> DOUBTFUL =
      new Variable<>("the doubtful starts");

  Traversal<EncodedPath> plan(PathNode.Backwards node, long cap) {
    Payload payload = node.payload();
    Payload inner = PathNodes.payload(node.reversed());
    Payload turnedPayload = inner.hops() ? Payload.wholePaths(Cycles.ALL) : inner;
    Traversal<EncodedPath> turned =
        new Traversal<>(
            (node.exact()
                    ? planner.plan(node.reversed(), cap)
                    : planner.returning().search(node.reversed(), Search.Wanted.all(inner), 0))
                .node()
                .then("turn the paths round", new PathOperators.Turn()),
            turnedPayload,
            planner.store(),
            false,
            null);
    Traversal<EncodedPath> paths = node.exact() ? turned : repaired(turned, node);
    if (node.exact() && payload.cycles() != Cycles.ALL) {
      paths =
          paths.then(
              "keep the paths that --cycles allows",
              new PathOperators.KeepAllowed(payload.cycles()));
    }
    return new Traversal<>(
        PatternPlanner.project(paths, payload).node(), payload, planner.store(), false, Edges.NONE);
  }

  /**
   * The best paths of the starts that are beyond doubt, and the query as written from the others.
   */
  private Traversal<EncodedPath> repaired(Traversal<EncodedPath> turned, PathNode.Backwards node) {
    Shortest shortest = planner.shortest();
    Payload whole = Payload.wholePaths(node.payload().cycles());
    PhysicalNode<EncodedPath> best =
        Ops.endsAwayFromStart(node.steps())
            ? turned.node().then("", new PathOperators.DropReturns())
            : turned.node();
    List<PhysicalNode<EncodedPath>> starts = new ArrayList<>();
    starts.add(
        Read.of(FOUND, best)
            .then(
                "take the starts of the paths that return to them or break the rule on cycles",
                new PathOperators.DoubtfulStart(whole.cycles()),
                Growth.times(0.01)));
    if (node.shadowed() != null) {
      starts.add(
          planner
              .returning()
              .plan(node.shadowed(), 0)
              .node()
              .then(
                  "take the starts that a part of the run leads from",
                  new PathOperators.Project(Payload.NODES)));
    }
    PhysicalNode<EncodedPath> doubtful =
        new Traversal<>(Union.of(starts), Payload.NODES, planner.store(), false, null)
            .shuffled("shuffle by node", PathOrder.BY_END_AND_START)
            .node();
    NodeFilter sure =
        new NodeFilter.Not(
            new NodeFilter.Computed(
                Read.of(DOUBTFUL, doubtful), planner.patterns().bitmapRows(), false));
    PhysicalNode<EncodedPath> kept =
        turned
            .with(Read.of(FOUND, best), false)
            .then("", new PathOperators.Turn())
            .keep(sure, "the paths of all other starts")
            .then("", new PathOperators.Turn())
            .node();
    PhysicalNode<EncodedPath> again =
        planner
            .patterns()
            .along(
                new Starts.Computed(Read.of(DOUBTFUL, doubtful), false),
                node.steps(),
                whole,
                Search.Wanted.all(whole),
                shortest)
            .node();
    PhysicalNode<EncodedPath> distinct =
        Ambiguity.makeEachPathOnce(node.steps(), shortest)
            ? again
            : StepPlanner.withoutRepeats(turned.with(again, false)).node();
    return turned.with(
        new Reuse<>(
            best, FOUND, new Reuse<>(doubtful, DOUBTFUL, Union.of(List.of(kept, distinct)), true)),
        false);
  }
}
