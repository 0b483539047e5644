package org.rdfpath.jobs.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes a sequence of operations of another, with some of its parts moved or replaced. */
public final class Rewrites {
  private Rewrites() {}

  /**
   * The same operations, in which conditions that follow a search are its own, so that rules find
   * them in one place.
   */
  public static List<Op> withLastConditions(List<Op> ops) {
    List<Op> folded = new ArrayList<>();
    for (Op op : ops) {
      if (op instanceof Op.Keep keep
          && !folded.isEmpty()
          && folded.get(folded.size() - 1) instanceof Op.Searches searches) {
        folded.set(
            folded.size() - 1,
            searches.endingAt(
                Stream.concat(searches.lastSearch().last().stream(), Stream.of(keep.condition()))
                    .toList()));
      } else {
        folded.add(op);
      }
    }
    return folded;
  }

  /** The same operations, with each that has no other inside it replaced, at any depth. */
  public static List<Op> mapHops(List<Op> ops, UnaryOperator<Op> replace) {
    List<Op> mapped = new ArrayList<>();
    for (Op op : ops) {
      if (op instanceof Op.Either either) {
        mapped.add(
            new Op.Either(
                either.branches().stream().map(branch -> mapHops(branch, replace)).toList()));
      } else if (op instanceof Op.Times times) {
        mapped.add(new Op.Times(mapHops(times.body(), replace), times.min(), times.max()));
      } else if (op instanceof Op.Searches searches) {
        mapped.add(
            new Op.Searches(
                searches.run().stream()
                    .map(each -> each.withBody(mapHops(each.body(), replace)))
                    .toList()));
      } else {
        mapped.add(replace.apply(op));
      }
    }
    return mapped;
  }

  /** An operation without the conditions that end it, if it is a search. */
  public static List<Op> withoutLastConditions(Op op) {
    return List.of(op instanceof Op.Searches searches ? searches.endingAt(List.of()) : op);
  }

  /**
   * The same operations, with each condition replaced that stands between them or ends a run of
   * searches.
   */
  public static List<Op> mapConditions(List<Op> ops, UnaryOperator<Cond> replace) {
    List<Op> mapped = new ArrayList<>();
    for (Op op : ops) {
      if (op instanceof Op.Searches searches) {
        mapped.add(searches.endingAt(searches.lastSearch().last().stream().map(replace).toList()));
      } else {
        mapped.add(op instanceof Op.Keep keep ? new Op.Keep(replace.apply(keep.condition())) : op);
      }
    }
    return mapped;
  }

  /** The same operations, in which a node is charged only once it has passed its conditions. */
  public static List<Op> chargingLast(List<Op> ops) {
    List<Op> sorted = new ArrayList<>();
    for (Op op : ops) {
      int at = sorted.size();
      while (op instanceof Op.Keep && at > 0 && sorted.get(at - 1) instanceof Op.Charge) {
        at--;
      }
      sorted.add(at, op);
    }
    return sorted;
  }
}
