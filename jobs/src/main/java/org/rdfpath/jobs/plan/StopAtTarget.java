package org.rdfpath.jobs.plan;

import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.library.join.IdSet;

/**
 * Ends a search once each start has reached each node that may end it, as in {@code a ::
 * knows(*20).distance(b)}. That is sound only if a later level cannot find a shorter path, so the
 * search must come first and its hops be of one length.
 */
public final class StopAtTarget implements Rule {
  private static final int MAX_PAIRS = 1000;

  @Override
  public Optional<Plan> apply(Plan plan, Estimates estimates) {
    return targets(plan).isPresent() && !plan.uses(Optimisation.SEARCH_BITWISE)
        ? Optional.of(plan)
        : Optional.empty();
  }

  /** The few nodes that alone can end the plan's first search, if it is known which they are. */
  public static Optional<IdSet.Ranges> targets(Plan plan) {
    IdSet starts = plan.starts();
    List<Op> ops = plan.ops();
    if (starts == null
        || !(ops.get(0) instanceof Op.Searches searches)
        || searches.run().size() > 1
        || Ops.fixedLength(searches.run().get(0).body()).isEmpty()) {
      return Optional.empty();
    }
    List<Op> after = ops.subList(1, ops.size());
    for (Cond condition :
        Ops.conditions(
            Ops.concat(
                Ops.keeps(searches.run().get(0).last()),
                after.subList(0, Ops.firstKeeps(after))))) {
      if (condition
          .ranges()
          .filter(targets -> starts.size() * targets.size() <= MAX_PAIRS)
          .isPresent()) {
        return condition.ranges();
      }
    }
    return Optional.empty();
  }
}
