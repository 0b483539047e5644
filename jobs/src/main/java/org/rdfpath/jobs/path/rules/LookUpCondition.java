package org.rdfpath.jobs.path.rules;

import java.util.List;
import org.rdfpath.jobs.path.plan.ConstrainedPaths;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.OpText;
import org.rdfpath.jobs.pattern.Rewrites;
import org.rdfpath.jobs.pattern.WalkEstimator;

/**
 * Replaces a condition that few nodes meet by the list of those nodes, which it reads while
 * planning.
 *
 * <pre>{@code
 * search knows(*) [name [equals(Ann)]]  =>  search knows(*) [is one of p17, p803]
 * }</pre>
 *
 * <p>A search can then start or stop at them, as it does at a node that the query names.
 */
final class LookUpCondition implements PathRule {
  /** The most nodes that a plan lists. */
  private static final int MAX_NODES = 1000;

  @Override
  public String effect() {
    return "the few nodes that meet a condition are looked up beforehand";
  }

  @Override
  public PathNode apply(PathNode node, Estimates estimates) {
    if (node instanceof PathNode.Traverse traverse) {
      List<Op> steps = lookedUp(traverse.steps(), estimates.walks());
      return steps.equals(traverse.steps()) ? node : new PathNode.Traverse(traverse.input(), steps);
    } else if (node instanceof ConstrainedPaths paths) {
      List<Op> steps = lookedUp(paths.steps(), estimates.walks());
      return steps.equals(paths.steps()) ? node : paths.withSteps(steps);
    } else if (node instanceof PathNode.Search search) {
      Op searches = lookedUp(List.of(search.searches()), estimates.walks()).get(0);
      return searches.equals(search.searches())
          ? node
          : search.withSearches((Op.Searches) searches);
    }
    return node;
  }

  /** Some steps, with such conditions replaced where they stand between steps or end a search. */
  static List<Op> lookedUp(List<Op> steps, WalkEstimator walks) {
    return Rewrites.mapConditions(
        steps,
        condition ->
            walks
                .lookUp(condition, MAX_NODES)
                .<Cond>map(nodes -> new Cond.Among(nodes, OpText.of(condition)))
                .orElse(condition));
  }
}
