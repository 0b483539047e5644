package org.rdfpath.jobs.graph;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The checks {@code increasing(…)} and {@code decreasing(…)} of one hop.
 *
 * @param properties the edge ids of the properties that they read from a statement, each once
 * @param dominance that of the whole query
 */
public record HopOrder(List<Long> properties, List<Check> checks, Dominance dominance, String text)
    implements Serializable {
  public static final HopOrder NONE = new HopOrder(List.of(), List.of(), Dominance.NONE, "");

  /**
   * One check.
   *
   * @param clock its place among the {@link Trace#clocks}
   * @param own the index of the property that is compared with the clock
   * @param handedOn the index of the property that the clock is then set to
   * @param min the least difference, or null if it must only be above 0
   */
  public record Check(
      int clock,
      boolean increasing,
      int own,
      int handedOn,
      @Nullable BigDecimal min,
      @Nullable BigDecimal max)
      implements Serializable {
    /** Below 0 if a value is too near a clock or on its wrong side, above 0 if too far, else 0. */
    public int place(BigDecimal time, BigDecimal value) {
      BigDecimal difference = increasing ? value.subtract(time) : time.subtract(value);
      if (min == null ? difference.signum() <= 0 : difference.compareTo(min) < 0) {
        return -1;
      }
      return max != null && difference.compareTo(max) > 0 ? 1 : 0;
    }
  }

  public boolean isNone() {
    return checks.isEmpty();
  }

  /** Whether a path may take a statement that has these values for the properties. */
  public boolean admits(Trace trace, BigDecimal[] values) {
    for (Check check : checks) {
      BigDecimal time = trace.clock(check.clock);
      if (time != null && check.place(time, values[check.own]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** A path whose last hop has used that statement. */
  public EncodedPath after(EncodedPath path, long statement, BigDecimal[] values) {
    Trace trace = path.trace().using(path.length() - 1, statement);
    for (Check check : checks) {
      trace = trace.withClock(check.clock, values[check.handedOn]);
    }
    return path.withTrace(trace);
  }
}
