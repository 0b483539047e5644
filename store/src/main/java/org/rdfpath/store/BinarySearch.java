package org.rdfpath.store;

import java.util.function.LongPredicate;

/** Binary search over numbers. */
public final class BinarySearch {
  private BinarySearch() {}

  /** The least number from 0 that passes a test, which all above it pass too; else {@code end}. */
  public static long first(long end, LongPredicate test) {
    long low = 0;
    long high = end;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
