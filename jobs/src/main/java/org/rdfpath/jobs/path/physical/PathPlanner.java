package org.rdfpath.jobs.path.physical;

import java.util.List;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.join.DegreeStep;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.path.plan.ConstrainedPaths;
import org.rdfpath.jobs.path.plan.EachStartPaths;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.PathNodes;
import org.rdfpath.jobs.path.plan.PathUnion;
import org.rdfpath.jobs.path.plan.ResultNode;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.Cap;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Union;
import org.rdfpath.jobs.search.Constrained;
import org.rdfpath.jobs.search.ConstrainedPlanner;
import org.rdfpath.jobs.search.PatternPlanner;
import org.rdfpath.jobs.search.Search;
import org.rdfpath.jobs.search.Starts;
import org.rdfpath.jobs.search.StepPlanner;
import org.rdfpath.jobs.search.WalkEachStart;
import org.rdfpath.store.Store;

/**
 * Plans the nodes of a logical plan that give paths.
 *
 * @param startCap what a {@link Cap} on the starts is expected to allow, or 0 for no cap
 */
record PathPlanner(Store store, PatternPlanner patterns, Shortest shortest, long startCap) {
  PathPlanner withoutCaps() {
    return new PathPlanner(store, patterns, shortest, 0);
  }

  /** A planner, without caps, whose searches may return to their starts. */
  PathPlanner returning() {
    return new PathPlanner(store, patterns, shortest.returning(), 0);
  }

  /**
   * The plan for a node's paths; under a {@code cap} other than 0, for as many as tasks find within
   * it.
   */
  Traversal<EncodedPath> plan(PathNode node, long cap) {
    StepPlanner steps = patterns.steps(PathNodes.payload(node), shortest, cap);
    if (node instanceof PathNode.Leaf leaf) {
      return leaf(leaf, steps);
    } else if (node instanceof PathNode.Search) {
      return search(node, Search.Wanted.all(steps.payload()), cap);
    } else if (node instanceof PathNode.Project project) {
      return project.input() instanceof PathNode.Search
          ? search(project.input(), new Search.Wanted(project.payload(), project.ends()), cap)
          : PatternPlanner.project(plan(project.input(), cap), project.payload());
    } else if (node instanceof PathNode.Degree degree) {
      Traversal<EncodedPath> paths = plan(degree.input(), cap).inNodeOrder();
      return paths
          .with(paths.node().serving(degree.last().step()))
          .then(degree.text(), new DegreeStep(degree.last().edges(), steps.payload()));
    } else if (node instanceof PathNode.Traverse traverse) {
      int searched = Ops.afterLastSearch(traverse.steps());
      Traversal<EncodedPath> paths =
          searched == 0
              ? input(traverse, cap)
              : steps.capped(
                  steps
                      .holding(steps.payload())
                      .plan(
                          cappingStarts(cap).input(traverse, 0),
                          traverse.steps().subList(0, searched)));
      return steps.plan(paths, traverse.steps().subList(searched, traverse.steps().size()));
    } else if (node instanceof PathNode.Restart restart) {
      return patterns.origins(starts(restart), List.of(), restart.payload());
    } else if (node instanceof PathNode.DropRepeats repeats) {
      return StepPlanner.withoutRepeats(plan(repeats.input(), cap));
    }
    return new ResultPlanner(this).paths((ResultNode) node, cap);
  }

  /** The best paths of a node for each start and end. All steps that lead to it join the search. */
  Traversal<EncodedPath> search(PathNode node, Search.Wanted wanted, long cap) {
    PathNode base = node;
    while (base instanceof PathNode.Search || base instanceof PathNode.Traverse) {
      base = ((PathNode.Unary) base).input();
    }
    List<Op> steps = PathNodes.steps(node);
    return patterns.search(
        new Search(
            cappingStarts(cap).starts(base),
            steps.subList(PathNodes.steps(base).size(), steps.size()),
            PathNodes.payload(node),
            wanted,
            shortest,
            cap));
  }

  /** Dropping some paths before a search could lengthen its answers, but dropping starts cannot. */
  private PathPlanner cappingStarts(long cap) {
    return new PathPlanner(store, patterns, shortest, Math.max(cap, startCap));
  }

  private Starts starts(PathNode node) {
    if (node instanceof PathNode.Start start) {
      return new Starts.Nodes(start.nodes(), start.names(), startCap);
    } else if (node instanceof PathNode.Restart restart) {
      return new Starts.Computed(
          withoutCaps()
              .plan(restart.input(), 0)
              .node()
              .then("take its start", new PathOperators.BackToStart(Payload.NODES)),
          true);
    }
    return new Starts.Paths(
        plan(node, 0), false, Ops.fixedLength(PathNodes.steps(node)).isPresent());
  }

  /** The input of some steps. If that is every node, their first conditions may narrow it. */
  private Traversal<EncodedPath> input(PathNode.Traverse traverse, long cap) {
    return traverse.input() instanceof PathNode.Start start
        ? origins(start, traverse.steps(), cap)
        : plan(traverse.input(), cap);
  }

  private Traversal<EncodedPath> origins(PathNode.Start start, List<Op> next, long cap) {
    List<Op> beginning = Ops.concat(next.subList(0, Ops.firstKeeps(next)), start.beginning());
    return patterns.origins(cappingStarts(cap).starts(start), beginning, start.payload());
  }

  private Traversal<EncodedPath> leaf(PathNode.Leaf leaf, StepPlanner steps) {
    if (leaf instanceof PathNode.Start start) {
      return origins(start, List.of(), steps.cap());
    } else if (leaf instanceof PathNode.Backwards backwards) {
      return steps.capped(new BackwardPlanner(withoutCaps()).plan(backwards, steps.cap()));
    } else if (leaf instanceof ConstrainedPaths paths) {
      PathNode.Start start = paths.start();
      Starts.Nodes starts = new Starts.Nodes(start.nodes(), start.names(), 0);
      return new ConstrainedPlanner(
              patterns,
              new Constrained(
                  starts,
                  paths.steps(),
                  paths.rings(),
                  start.payload().cycles(),
                  paths.payload(),
                  shortest,
                  steps.cap()))
          .plan();
    } else if (leaf instanceof EachStartPaths paths) {
      Starts.Nodes starts = new Starts.Nodes(paths.start().nodes(), paths.start().names(), 0);
      return WalkEachStart.of(patterns, starts, paths.steps(), paths.payload(), paths.best());
    } else if (leaf instanceof PathUnion union) {
      List<PhysicalNode<EncodedPath>> parts =
          union.parts().stream().map(part -> plan(part, steps.cap()).node()).toList();
      return new Traversal<>(Union.of(parts), union.payload(), store, false, Edges.NONE);
    }
    return steps.capped(
        leaf instanceof PathNode.EdgeScan scan
            ? EdgeScans.byEnd(scan, store)
            : EdgeScans.count((PathNode.EdgeCount) leaf, store));
  }
}
