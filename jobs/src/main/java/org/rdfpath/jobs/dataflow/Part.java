package org.rdfpath.jobs.dataflow;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;

/**
 * The records that one task wrote.
 *
 * <p>The client keeps a sparse index of each part: a few evenly spaced records with their
 * positions, which are called marks. With them it can sample the part without reading it, split it
 * among tasks at a mark, and seek in it if it is sorted.
 */
public interface Part<T> extends Serializable {

  long rows();

  /** The number of marks. The first record is always one. */
  int marks();

  T mark(int mark);

  long rowOfMark(int mark);

  Reader<T> openAt(int mark, Configuration conf) throws IOException;

  /** Reads a part's records in turn; its caller knows how many there are. */
  interface Reader<T> extends Closeable {
    T next() throws IOException;

    @Override
    default void close() throws IOException {}
  }

  /** The last mark at or before a row. */
  default int markOfRow(long row) {
    int low = 0;
    int high = marks() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (rowOfMark(middle) <= row) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
