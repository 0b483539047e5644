package org.rdfpath.store.parquet;

import java.util.Arrays;

/**
 * A page of the column that a file is sorted by, run-length encoded. The rows {@code 7 7 7 9} have
 * the keys {@code 7 9} and the starts {@code 0 3 4}. A join so takes one step for a node, however
 * many edges it has.
 *
 * @param keys each key once, ascending
 * @param starts the row at which each key's run begins, and then the number of rows
 */
@SuppressWarnings("ArrayRecordComponent") // Pages are never compared.
public record KeyPage(long[] keys, int[] starts) {

  /** The runs of some ascending keys. */
  public static KeyPage of(long[] sorted) {
    long[] keys = new long[sorted.length];
    int[] starts = new int[sorted.length + 1];
    int runs = 0;
    for (int row = 0; row < sorted.length; row++) {
      if (row == 0 || sorted[row] != sorted[row - 1]) {
        keys[runs] = sorted[row];
        starts[runs++] = row;
      }
    }
    starts[runs] = sorted.length;
    return new KeyPage(Arrays.copyOf(keys, runs), Arrays.copyOf(starts, runs + 1));
  }

  /** The run that holds a row. */
  public int runOf(int row) {
    int found = Arrays.binarySearch(starts, row);
    return found >= 0 ? found : -found - 2;
  }
}
