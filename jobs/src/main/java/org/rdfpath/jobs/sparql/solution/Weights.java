package org.rdfpath.jobs.sparql.solution;

import org.rdfpath.store.error.BadInputException;

/**
 * Arithmetic on weights. Where solutions are only counted, one stands for several equal ones, and
 * its weight says how many. An overflow is an error.
 */
public final class Weights {
  private Weights() {}

  public static long plus(long left, long right) {
    checkSum(left, right);
    return left + right;
  }

  static void checkSum(long left, long right) {
    if (left + right < 0) {
      throw tooMany();
    }
  }

  public static long times(long left, long right) {
    if (Math.multiplyHigh(left, right) != 0 || left * right < 0) {
      throw tooMany();
    }
    return left * right;
  }

  private static BadInputException tooMany() {
    return new BadInputException("a COUNT is larger than the limit of " + Long.MAX_VALUE);
  }
}
