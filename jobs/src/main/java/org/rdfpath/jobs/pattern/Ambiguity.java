package org.rdfpath.jobs.pattern;

import java.util.List;
import org.rdfpath.jobs.graph.Shortest;

/**
 * Tells whether steps can make one path in two ways. {@code a(1..2) > a(1..2)} makes each path of
 * three edges twice, so its paths must be compared, whereas those of {@code a > a(1..2)} can simply
 * be counted.
 */
public final class Ambiguity {
  private Ambiguity() {}

  /**
   * Whether no path can come about in two ways. Only then can paths be counted without being
   * carried, and need no pass to remove repeats. When in doubt, the answer is no.
   */
  public static boolean makeEachPathOnce(List<Op> ops, Shortest shortest) {
    boolean once = true;
    boolean noneIsAPrefix = true;
    for (Op op : ops) {
      if (op instanceof Op.Searches && shortest.isOne()) {
        once = true;
        noneIsAPrefix = false;
      } else if (endsUnmistakably(op)) {
        once &= noneIsAPrefix || Ops.fixedLength(List.of(op)).isPresent();
      } else {
        once &=
            noneIsAPrefix
                && !(op instanceof Op.Either)
                && Ops.inside(op).size() == 1
                && Ops.inside(op).get(0).stream().allMatch(Ambiguity::endsUnmistakably);
        noneIsAPrefix = false;
      }
    }
    return once;
  }

  /** Whether a path's edges show, in one way only, where the operation's part of it ends. */
  private static boolean endsUnmistakably(Op op) {
    if (op instanceof Op.Searches || (op instanceof Op.Times times && times.min() < times.max())) {
      return false;
    }
    if (op instanceof Op.Either either
        && Ops.firstEdges(List.of(op)).ids().size()
            < either.branches().stream()
                .mapToInt(branch -> Ops.firstEdges(branch).ids().size())
                .sum()) {
      return false;
    }
    return Ops.inside(op).stream().flatMap(List::stream).allMatch(Ambiguity::endsUnmistakably);
  }
}
