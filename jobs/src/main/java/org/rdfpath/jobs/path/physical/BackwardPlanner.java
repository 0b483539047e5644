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
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Read;
import org.rdfpath.jobs.plan.Reuse;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.jobs.plan.Variable;

/** Plans a {@link PathNode.Backwards}. */
record BackwardPlanner(PathPlanner planner) {
  /**
   * The paths end at few nodes, of which the edges say nothing, so a shuffle samples the paths
   * themselves.
   */
  static final Edges UNKNOWN_EDGES = new Edges(List.of(), "any edge");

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
                    : planner.withoutCaps().plan(node.reversed(), 0))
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
    if (!payload.hops()) {
      paths = paths.then("keep only " + payload.text(), new PathOperators.Project(payload));
    }
    return new Traversal<>(paths.node(), payload, planner.store(), false, UNKNOWN_EDGES);
  }

  /**
   * The best paths of the starts that are beyond doubt, and the query as written from the others.
   */
  private Traversal<EncodedPath> repaired(Traversal<EncodedPath> turned, PathNode.Backwards node) {
    Shortest shortest =
        node.payload().detail() == Payload.Detail.PRESENCE
            ? planner.options().shortest().one()
            : planner.options().shortest();
    Payload whole = Payload.wholePaths(node.payload().cycles());
    StepPlanner steps = new StepPlanner(planner.conditions(), planner.options(), whole, 0);
    PhysicalNode<EncodedPath> best =
        new SearchPlanner(steps, false)
            .choose(turned, shortest, List.of(), "choose the shortest")
            .node();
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
              .withoutCaps()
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
                Read.of(DOUBTFUL, doubtful), planner.conditions().bitmapRows(), false));
    PhysicalNode<EncodedPath> kept =
        turned
            .with(Read.of(FOUND, best), false)
            .then("", new PathOperators.Turn())
            .keep(sure, "the paths of all other starts")
            .then("", new PathOperators.Turn())
            .node();
    PhysicalNode<EncodedPath> again =
        steps
            .plan(
                Traversal.startingAt(
                    Read.of(DOUBTFUL, doubtful).then("", new PathOperators.Origin(whole)),
                    whole,
                    planner.store()),
                Ops.concat(sparingTheEnd(node.steps()), node.steps()))
            .node();
    PhysicalNode<EncodedPath> distinct =
        Ops.makeEachPathOnce(node.steps(), planner.options().shortest())
            ? again
            : StepPlanner.withoutRepeats(turned.with(again, false)).node();
    return turned.with(
        new Reuse<>(
            best, FOUND, new Reuse<>(doubtful, DOUBTFUL, Union.of(List.of(kept, distinct)), true)),
        false);
  }

  /**
   * A search has no path from a node to itself, so if it has only one end, that need not be tried
   * as a start.
   */
  private static List<Op> sparingTheEnd(List<Op> steps) {
    List<Cond> last =
        steps.get(steps.size() - 1) instanceof Op.Searches searches
            ? searches.lastSearch().last()
            : List.of();
    return Ops.keeps(
        last.stream()
            .filter(end -> end.ranges().filter(nodes -> nodes.size() == 1).isPresent())
            .limit(1)
            .<Cond>map(Cond.Not::new)
            .toList());
  }
}
