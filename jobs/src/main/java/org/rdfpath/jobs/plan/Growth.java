package org.rdfpath.jobs.plan;

/**
 * How many records a step is expected to give for those that it takes. A plan applies this to its
 * estimates, and the executor again to the sizes that earlier stages have turned out to have.
 */
public record Growth(double factor, double limit) {
  private static final double MAX_ROWS = 1e18;

  public static final Growth NONE = times(1);

  public static Growth times(double factor) {
    return new Growth(factor, MAX_ROWS);
  }

  public static Growth atMost(double rows) {
    return new Growth(1, rows);
  }

  /** The growth that turns one estimate into another. */
  public static Growth between(double rowsIn, double rowsOut) {
    return times(rowsOut / Math.max(1, rowsIn));
  }

  public double of(double rows) {
    return Math.min(limit, rows * factor);
  }
}
