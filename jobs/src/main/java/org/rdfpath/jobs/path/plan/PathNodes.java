package org.rdfpath.jobs.path.plan;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.pattern.Ambiguity;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.plan.PlanNode;

/** What can be told of a logical plan without running it. */
public final class PathNodes {
  private PathNodes() {}

  /** The leaf of a plan. */
  public static PathNode.Leaf leaf(PathNode node) {
    return (PathNode.Leaf) node.chain().get(0);
  }

  /** The steps that the paths of a plan have taken since their start. */
  public static List<Op> steps(PathNode plan) {
    List<Op> steps = new ArrayList<>();
    for (PlanNode node : plan.chain()) {
      if (node instanceof PathNode.Restart) {
        steps.clear();
      } else if (node instanceof PathNode.EdgeScan scan) {
        steps.add(scan.first());
      } else if (node instanceof PathNode.Traverse traverse) {
        steps.addAll(traverse.steps());
      } else if (node instanceof PathNode.Search search) {
        steps.add(search.searches());
      } else if (node instanceof PathNode.Backwards backwards) {
        steps.addAll(backwards.steps());
      } else if (node instanceof ConstrainedPaths constrained) {
        steps.addAll(constrained.steps());
      } else if (node instanceof EachStartPaths paths) {
        steps.addAll(paths.steps());
      } else if (node instanceof PathUnion union) {
        steps.addAll(union.steps());
      } else if (node instanceof PathNode.EdgeCount count) {
        steps.add(count.only());
      } else if (node instanceof PathNode.Degree degree) {
        steps.add(degree.last());
      }
    }
    return steps;
  }

  /** What the records of a plan hold of their paths. */
  public static Payload payload(PathNode plan) {
    for (PathNode node = plan; ; node = ((PathNode.Unary) node).input()) {
      if (node instanceof PathNode.Leaf leaf) {
        return leaf.payload();
      } else if (node instanceof PathNode.Project project) {
        return project.payload();

      } else if (node instanceof PathNode.Restart restart) {
        return restart.payload();
      }
    }
  }

  /** A plan whose leaf has another payload. */
  static PathNode withPayload(PathNode plan, Payload payload) {
    return plan instanceof PathNode.Leaf leaf
        ? leaf.withPayload(payload)
        : plan.mapChildren(input -> withPayload(input, payload));
  }

  /**
   * The paths of an input after some steps: a node for each search, and one for the steps between.
   */
  public static PathNode after(PathNode input, List<Op> steps) {
    PathNode node = input;
    int from = 0;
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof Op.Searches searches) {
        node = new PathNode.Search(PathNode.Traverse.of(node, steps.subList(from, i)), searches);
        from = i + 1;
      }
    }
    return PathNode.Traverse.of(node, steps.subList(from, steps.size()));
  }

  /** As {@link #after}, and each path once. */
  public static PathNode distinctAfter(PathNode input, List<Op> steps, Shortest shortest) {
    PathNode paths = after(input, steps);
    return Ambiguity.makeEachPathOnce(steps, shortest) ? paths : new PathNode.DropRepeats(paths);
  }
}
