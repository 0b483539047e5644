package org.rdfpath.store.parquet;

import java.util.Arrays;

/**
 * A page of the column that a file is sorted by, as runs. A join then takes one step for a node,
 * however many edges it has.
 *
 * @param keys each key once, ascending
 * @param starts the row at which each key's run begins, and then the number of rows
 */
@SuppressWarnings("ArrayRecordComponent") // Pages are never compared.
public record KeyPage(long[] keys, int[] starts) {

  /** The run that holds a row. */
  public int runOf(int row) {
    int found = Arrays.binarySearch(starts, row);
    return found >= 0 ? found : -found - 2;
  }
}
