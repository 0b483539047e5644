package org.rdfpath.jobs.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Tells when one path can go wherever another can. Under {@code increasing(time)}, a path that has
 * reached Bob on Monday can take every payment that one of Friday can, so it <em>dominates</em>
 * that. With {@code max = 86400} it does not: by Friday, Monday's has waited too long.
 */
public record Dominance(List<Clock> clocks) implements Serializable {
  public static final Dominance NONE = new Dominance(List.of());

  /**
   * What is known of all checks of one clock.
   *
   * @param increasing the direction of the first
   * @param monotone whether all have that direction, and none a {@code max}. Otherwise only an
   *     equal value is as good as another
   */
  public record Clock(boolean increasing, boolean monotone) implements Serializable {}

  /** Whether every hop that the second trace admits, the first admits too. */
  public boolean dominates(Trace one, Trace other) {
    for (int i = 0; i < clocks.size(); i++) {
      int order = compare(i, one, other);
      if (order > 0 || (order < 0 && !clocks.get(i).monotone && one.clock(i) != null)) {
        return false;
      }
    }
    return true;
  }

  /** The order of merit, in which a path comes after all that dominate it. */
  public int compare(EncodedPath one, EncodedPath other) {
    int order = PathOrder.compareMerit(one, other);
    for (int i = 0; order == 0 && i < clocks.size(); i++) {
      order = compare(i, one.trace(), other.trace());
    }
    return order != 0 ? order : one.trace().compareTo(other.trace());
  }

  private int compare(int clock, Trace one, Trace other) {
    BigDecimal left = one.clock(clock);
    BigDecimal right = other.clock(clock);
    if (left == null || right == null) {
      return Boolean.compare(left != null, right != null);
    }
    return clocks.get(clock).increasing ? left.compareTo(right) : right.compareTo(left);
  }

  /** Of the traces of each path in a list, leaves only those that no other is as good as. */
  public void prune(List<EncodedPath> paths) {
    paths.sort(
        Comparator.comparingLong(EncodedPath::start)
            .thenComparing(PathOrder::compareHops)
            .thenComparing(this::compare));
    int kept = 0;
    int firstAlike = 0;
    for (EncodedPath path : paths) {
      EncodedPath first = paths.get(firstAlike);
      if (first.start() != path.start()
          || !Arrays.equals(first.hops(), path.hops())
          || !Arrays.equals(first.scope(), path.scope())
          || first.trace().searched() != path.trace().searched()) {
        firstAlike = kept;
      }
      int better = kept - 1;
      while (better >= firstAlike && !dominates(paths.get(better).trace(), path.trace())) {
        better--;
      }
      if (better < firstAlike) {
        paths.set(kept++, path);
      }
    }
    paths.subList(kept, paths.size()).clear();
  }

  /** Adds the values of the clocks that are not monotone to a scope, which sets them apart. */
  public void addTo(LongArrayList scope, Trace trace) {
    for (int i = 0; i < clocks.size(); i++) {
      BigDecimal time = trace.clock(i);
      if (time != null && !clocks.get(i).monotone) {
        BigDecimal plain = time.stripTrailingZeros();
        scope.add(plain.scale());
        BigInteger digits = plain.unscaledValue();
        for (int shift = 0; shift <= digits.bitLength(); shift += Long.SIZE) {
          scope.add(digits.shiftRight(shift).longValue());
        }
      }
    }
  }
}
