package org.rdfpath.jobs.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.library.join.Payload;

/**
 * Carries no hops where the result needs none. In {@code * :: a > b.count()}, all paths at one node
 * become one record with their number.
 *
 * <p>It does not apply where a rule on cycles must see the hops, or where one path can come about
 * in two ways and would be counted twice.
 */
public final class CountPaths implements Rule {

  @Override
  public Optional<Plan> apply(Plan plan, Estimates estimates) {
    Payload payload = payload(plan.ops(), plan.needed(), plan.options().shortest());
    return payload.hops()
            || (plan.options().cycles() != Cycles.ALL && !hasOnlySimplePaths(plan.ops()))
        ? Optional.empty()
        : Optional.of(plan.withPayload(payload));
  }

  /** The least that records must carry through operations, under no rule on cycles. */
  public static Payload payload(List<Op> ops, Payload needed, Shortest shortest) {
    if (needed.hops()
        || (needed.detail() == Payload.Detail.COUNTS && !Ops.makeEachPathOnce(ops, shortest))) {
      return Payload.wholePaths(Cycles.ALL);
    }
    return Ops.afterLastSearch(ops) > 0
        ? new Payload(needed.detail(), true, true, Cycles.ALL)
        : needed;
  }

  /** A shortest path of single edges from the start has no cycle, so every rule allows it. */
  private static boolean hasOnlySimplePaths(List<Op> ops) {
    List<Op> moves = ops.stream().filter(op -> !(op instanceof Op.Keep)).toList();
    return moves.size() == 1
        && moves.get(0) instanceof Op.Searches searches
        && searches.run().size() == 1
        && Ops.fixedLength(searches.run().get(0).body()).equals(OptionalLong.of(1));
  }
}
