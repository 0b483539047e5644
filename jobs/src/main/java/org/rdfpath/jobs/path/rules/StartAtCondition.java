package org.rdfpath.jobs.path.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Conds;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.pattern.WalkEstimator;

/**
 * Starts at the nodes that meet the condition on the start, where those are fewer than the nodes
 * that have the first edge.
 *
 * <pre>{@code
 * start at every node           =>  start at [equals(x)]
 * traverse [equals(x)] > knows      traverse knows
 * }</pre>
 */
final class StartAtCondition implements PathRule {
  @Override
  public String effect() {
    return "the paths start at the nodes that meet the start's condition";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (!(node instanceof PathNode.Traverse traverse)
        || !(traverse.input() instanceof PathNode.Start start)) {
      return node;
    }
    return narrowed(start, traverse.steps(), estimates.walks())
        .map(found -> PathNode.Traverse.of(found.start(), found.steps()))
        .orElse(node);
  }

  /** A narrower start for some steps from every node, and the steps that remain. */
  static Optional<Reversal> narrowed(PathNode.Start start, List<Op> steps, WalkEstimator walks) {
    List<Cond> conditions =
        Ops.conditions(steps.subList(0, start.nodes() == null ? Ops.firstKeeps(steps) : 0));
    int best = -1;
    double fewest = (double) Ops.startCount(start.beginning(), walks.store());
    for (int i = 0; i < conditions.size(); i++) {
      WalkEstimator.Walk set = walks.nodes(conditions.get(i));
      if (set.rows() + set.work() < fewest) {
        best = i;
        fewest = set.rows() + set.work();
      }
    }
    if (best < 0) {
      return Optional.empty();
    }
    Cond condition = conditions.get(best);
    List<Op> rest = new ArrayList<>(steps);
    if (condition.ranges().isPresent()) {
      rest.remove(best);
      return Optional.of(
          new Reversal(
              new PathNode.Start(
                  condition.ranges().get(),
                  "[" + OpText.of(condition) + "]",
                  start.first(),
                  start.payload()),
              rest));
    }
    // The physical plan starts at the smallest set that the first conditions have.
    Cond set = Conds.asSet(condition);
    rest.set(best, new Op.Keep(set));
    return set.equals(condition) ? Optional.empty() : Optional.of(new Reversal(start, rest));
  }
}
