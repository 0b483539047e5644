package org.rdfpath.jobs.path.physical;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.library.bfs.BitSearch;
import org.rdfpath.jobs.library.bfs.ReachedNode;
import org.rdfpath.jobs.library.bfs.Stop;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.library.join.EncodedPath;
import org.rdfpath.jobs.library.join.PathOperators;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.Op;
import org.rdfpath.jobs.path.plan.OpText;
import org.rdfpath.jobs.path.plan.Ops;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.plan.BoundInput;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.store.Store;

/** Plans the nodes of a logical plan that give paths. */
record PathPlanner(Store store, Configuration conf, QueryOptions options, Conditions conditions) {
  /**
   * The plan for a node's paths; under a {@code cap} other than 0, for as many as tasks find within
   * it.
   */
  Traversal<EncodedPath> plan(PathNode node, long cap) {
    StepPlanner steps = new StepPlanner(conditions, options, PathNodes.payload(node), cap);
    if (node instanceof PathNode.Leaf leaf) {
      return steps.capped(Starts.plan(leaf, store));
    } else if (node instanceof PathNode.Traverse traverse) {
      int searched = Ops.afterLastSearch(traverse.steps());
      Traversal<EncodedPath> paths =
          searched == 0
              ? plan(traverse.input(), cap)
              : steps.capped(
                  steps
                      .holding(steps.payload())
                      .plan(
                          beforeSearch(traverse.input(), cap),
                          traverse.steps().subList(0, searched)));
      return steps.plan(paths, traverse.steps().subList(searched, traverse.steps().size()));
    } else if (node instanceof PathNode.Search search) {
      Stop stop = cap > 0 && search.stop() instanceof Stop.Never ? new Stop.AtCap() : search.stop();
      boolean even = Ops.fixedLength(PathNodes.steps(search.input())).isPresent();
      return steps.capped(
          new SearchPlanner(steps.holding(steps.payload()), search.skipsVisited())
              .plan(beforeSearch(search.input(), cap), search.searches(), even, stop));
    } else if (node instanceof PathNode.BitSearch search) {
      return steps.plan(bitwise(search), Ops.keeps(search.search().last()));
    } else if (node instanceof PathNode.Project project) {
      return plan(project.input(), cap)
          .as(project.payload())
          .then(project.text(), new PathOperators.Project(project.payload()));
    } else if (node instanceof PathNode.Restart restart) {
      PhysicalNode<EncodedPath> start =
          plan(restart.input(), 0)
              .node()
              .then(restart.text(), new PathOperators.BackToStart(restart.payload()));
      return Traversal.startingAt(start, restart.payload(), store);
    } else if (node instanceof PathNode.DropRepeats repeats) {
      return StepPlanner.withoutRepeats(plan(repeats.input(), cap));
    }
    return new ResultPlanner(this).paths((ResultNode) node, cap);
  }

  /** Dropping some paths before a search could lengthen its answers, but dropping starts cannot. */
  private Traversal<EncodedPath> beforeSearch(PathNode node, long cap) {
    List<Op> before = PathNodes.steps(node);
    if (cap == 0 || !(PathNodes.leaf(node) instanceof PathNode.Start start) || before.isEmpty()) {
      return plan(node, before.isEmpty() ? cap : 0);
    }
    return new StepPlanner(conditions, options, start.payload(), 0).plan(plan(start, cap), before);
  }

  private Traversal<EncodedPath> bitwise(PathNode.BitSearch node) {
    Op.Search search = node.search();
    Edges edges = Ops.allEdges(search.body());
    ReachedNode.Type type = ReachedNode.Type.INSTANCE;
    PhysicalNode<EncodedPath> starts = plan(node.input(), 0).node();
    long roundSize = BitSearch.roundSize(edges.nodes(store), conf);
    Traversal<ReachedNode> frontier =
        Traversal.startingAt(
            new BoundInput<>(BitSearch.FRONTIER, type, Math.min(starts.rows(), (double) roundSize)),
            type,
            store);
    BitSearch counts =
        new BitSearch(
            starts,
            OpText.ofHops(search),
            search.step(),
            new HopPlanner(conditions)
                .plan(frontier, search.body(), Traversal::follow)
                .inNodeOrder()
                .node(),
            search.maxHops(),
            (int) Ops.fixedLength(search.body()).orElseThrow(),
            roundSize,
            node.payload(),
            (double) edges.reversed().nodes(store));
    return new Traversal<>(counts, node.payload(), store, false, edges);
  }
}
