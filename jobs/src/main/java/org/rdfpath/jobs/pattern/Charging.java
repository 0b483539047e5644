package org.rdfpath.jobs.pattern;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rdfpath.jobs.graph.HopOrder;
import org.rdfpath.store.Store;

/** What can be told of the charges in some operations without running them. */
public final class Charging {
  private Charging() {}

  /** Whether a charge may turn out negative: the least term that an edge of its path reaches is. */
  public static boolean mayBeNegative(List<Op> ops, Store store) {
    long zero = store.dictionary().withValue(BigDecimal.ZERO).from();
    return zero > 0
        && paths(ops).anyMatch(path -> Ops.allEdges(path).reversed().span(store).from() < zero);
  }

  private static Stream<List<Op>> paths(List<Op> ops) {
    return ops.stream()
        .flatMap(
            op ->
                op instanceof Op.Charge charge
                    ? Stream.of(charge.path())
                    : op instanceof Op.FollowWhere where
                        ? where.charges().stream()
                        : Ops.inside(op).stream().flatMap(Charging::paths));
  }

  /**
   * Some operations that have no search, without their charges and orders. They have all the paths
   * that these have, and maybe more.
   */
  public static List<Op> without(List<Op> ops) {
    List<Op> free = new ArrayList<>();
    for (Op op : ops) {
      if (op instanceof Op.FollowWhere where) {
        free.add(
            where.checks().isEmpty()
                ? where.follow()
                : new Op.FollowWhere(
                    where.follow(), where.checks(), List.of(), HopOrder.NONE, where.local()));
      } else if (op instanceof Op.Either either) {
        free.add(new Op.Either(either.branches().stream().map(Charging::without).toList()));
      } else if (op instanceof Op.Times times) {
        free.add(new Op.Times(without(times.body()), times.min(), times.max()));
      } else if (!(op instanceof Op.Charge)) {
        free.add(op);
      }
    }
    return free;
  }
}
