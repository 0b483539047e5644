package org.rdfpath.jobs.path.physical;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.library.bfs.level.Segments;
import org.rdfpath.jobs.library.bfs.level.Stop;
import org.rdfpath.jobs.library.join.DegreeStep;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.SmallestStart;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.BestFirst;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.PathUnion;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.Cap;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.store.Store;

/**
 * Plans the nodes of a logical plan that give paths.
 *
 * @param startCap what a {@link Cap} on the starts is expected to allow, or 0 for no cap
 */
record PathPlanner(
    Store store, Configuration conf, QueryOptions options, Conditions conditions, long startCap) {
  PathPlanner withoutCaps() {
    return new PathPlanner(store, conf, options, conditions, 0);
  }

  /**
   * The plan for a node's paths; under a {@code cap} other than 0, for as many as tasks find within
   * it.
   */
  Traversal<EncodedPath> plan(PathNode node, long cap) {
    StepPlanner steps = new StepPlanner(conditions, options, PathNodes.payload(node), cap);
    if (node instanceof PathNode.Leaf leaf) {
      return leaf(leaf, steps);
    } else if (node instanceof PathNode.LocalSearch search) {
      return steps.capped(
          new StartSearchPlanner(this).local(search, beforeSearch(search.input(), cap), cap));
    } else if (node instanceof BestFirst search) {
      return steps.capped(
          new BestFirstPlanner(this).plan(search, beforeSearch(search.input(), cap)));
    } else if (node instanceof PathNode.Degree degree) {
      Traversal<EncodedPath> paths = plan(degree.input(), cap).inNodeOrder();
      return paths
          .with(paths.node().serving(degree.last().step()))
          .then(degree.text(), new DegreeStep(degree.last().edges(), steps.payload()));
    } else if (node instanceof PathNode.AllowReturn allow) {
      return plan(allow.input(), cap).then(allow.text(), new PathOperators.Disguise(false));
    } else if (node instanceof PathNode.Traverse traverse) {
      int searched = Ops.afterLastSearch(traverse.steps());
      Traversal<EncodedPath> paths =
          searched == 0
              ? input(traverse, cap)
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
      SearchPlanner searches =
          new SearchPlanner(steps.holding(steps.payload()), search.skipsVisited());
      Traversal<EncodedPath> start = beforeSearch(search.input(), cap);
      return steps.capped(
          search.pointsToParents()
              ? searches.segmented(start, search.searches().lastSearch(), stop, Segments.hops(conf))
              : searches.plan(start, search.searches(), even, stop));
    } else if (node instanceof PathNode.BitSearch search) {
      return steps.plan(
          new StartSearchPlanner(this).bitwise(search), Ops.keeps(search.search().last()));
    } else if (node instanceof PathNode.Project project) {
      return plan(project.input(), cap)
          .as(project.payload())
          .then(project.text(), new PathOperators.Project(project.payload()));
    } else if (node instanceof PathNode.Restart restart) {
      PhysicalNode<EncodedPath> start =
          withoutCaps()
              .plan(restart.input(), 0)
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
    return new PathPlanner(store, conf, options, conditions, Math.max(cap, startCap)).plan(node, 0);
  }

  private Traversal<EncodedPath> leaf(PathNode.Leaf leaf, StepPlanner steps) {
    if (leaf instanceof PathNode.Backwards backwards) {
      return steps.capped(new BackwardPlanner(withoutCaps()).plan(backwards, steps.cap()));
    } else if (leaf instanceof PathUnion union) {
      List<PhysicalNode<EncodedPath>> parts =
          union.parts().stream().map(part -> plan(part, steps.cap()).node()).toList();
      return new Traversal<>(
          Union.of(parts), union.payload(), store, false, BackwardPlanner.UNKNOWN_EDGES);
    } else if (leaf instanceof PathNode.Meeting meeting) {
      return new StartSearchPlanner(this).meeting(meeting);
    }
    Traversal<EncodedPath> paths = Starts.plan(leaf, store);
    return leaf instanceof PathNode.Start && startCap > 0
        ? paths.with(Cap.on(paths.node(), startCap))
        : steps.capped(paths);
  }

  /**
   * The input of some steps. If that is every node and they begin with sets, the smallest of those
   * will do.
   */
  private Traversal<EncodedPath> input(PathNode.Traverse traverse, long cap) {
    List<Cond> first =
        Ops.conditions(traverse.steps().subList(0, Ops.firstKeeps(traverse.steps())));
    List<NodeFilter> sets =
        first.stream()
            .map(conditions::filter)
            .filter(NodeFilter.Computed.class::isInstance)
            .toList();
    if (!(traverse.input() instanceof PathNode.Start start)
        || start.nodes() != null
        || sets.isEmpty()) {
      return plan(traverse.input(), cap);
    }
    PhysicalNode<EncodedPath> nodes =
        new SmallestStart(
            Starts.every(start.first(), start.payload(), store), sets, start.payload());
    return Traversal.startingAt(
        Math.max(cap, startCap) > 0 ? Cap.on(nodes, Math.max(cap, startCap)) : nodes,
        start.payload(),
        store);
  }
}
