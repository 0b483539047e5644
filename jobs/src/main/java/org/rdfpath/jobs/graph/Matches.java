package org.rdfpath.jobs.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.rdfpath.store.EdgeCursor;

/** The edges that a merge join has found for a batch of records, as arrays. */
public final class Matches {
  private static final int FIRST_CAPACITY = 64;

  /** The node that each edge reaches. */
  long[] reached = new long[FIRST_CAPACITY];

  /** For each edge, the range of the batch's records that stand at the node which it leaves. */
  int[] from = new int[FIRST_CAPACITY];

  int[] to = new int[FIRST_CAPACITY];
  int size;

  /**
   * Adds some edges from the cursor's on, and leaves it at the last. Says if there is no more room.
   */
  public boolean add(int first, int end, EdgeCursor cursor) {
    for (int full = size + cursor.copyTo(reached, size); size < full; size++) {
      from[size] = first;
      to[size] = end;
    }
    if (size == reached.length && size < PathArrays.CAPACITY) {
      reached = Arrays.copyOf(reached, 8 * size);
      from = Arrays.copyOf(from, reached.length);
      to = Arrays.copyOf(to, reached.length);
    }
    return size == reached.length;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  /** The node that each edge reaches. */
  public long[] nodes() {
    return size == reached.length ? reached : Arrays.copyOf(reached, size);
  }

  /** Drops the edges whose indexes are not in a set. */
  public void retain(BitSet passing) {
    if (passing.cardinality() < size) {
      size = 0;
      for (int i = passing.nextSetBit(0); i >= 0; i = passing.nextSetBit(i + 1)) {
        reached[size] = reached[i];
        from[size] = from[i];
        to[size++] = to[i];
      }
    }
  }
}
