package org.rdfpath.jobs.load.build;

import java.io.Serializable;

/**
 * A sorted list of ids, in about four bytes each, that tells in nearly constant time how many lie
 * below any id. As in Elias-Fano coding, an id's high bits choose a bucket, and only its low bits
 * are stored. Ids may repeat.
 */
public final class SortedIds implements Serializable {
  public static final int BYTES_PER_ID = 4;

  private static final long serialVersionUID = 1;

  /** Few ids get more buckets than they need, since a look-up in an empty one is fastest. */
  private static final int MIN_BUCKETS = 1 << 16;

  private final int lowBits;
  private final char[] lows;

  /** Where each bucket begins in {@link #lows}. */
  private final int[] starts;

  private int size;
  private int lastBucket;

  /** Room for so many ids, of which none is above {@code greatest}. */
  public SortedIds(long count, long greatest) {
    long perBucket = greatest / Math.max(MIN_BUCKETS, count / 2);
    this.lowBits = Math.min(Character.SIZE, Long.SIZE - Long.numberOfLeadingZeros(perBucket));
    this.lows = new char[Math.toIntExact(count)];
    this.starts = new int[Math.toIntExact((greatest >> lowBits) + 2)];
  }

  /** Adds an id that is not below any so far. */
  public void add(long id) {
    while (lastBucket < id >> lowBits) {
      starts[++lastBucket] = size;
    }
    lows[size++] = (char) low(id);
    starts[lastBucket + 1] = size;
  }

  int size() {
    return size;
  }

  public int countBelow(long id) {
    long bucket = id >> lowBits;
    if (bucket > lastBucket) {
      return size;
    }
    int from = starts[(int) bucket];
    int to = starts[(int) bucket + 1];
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (lows[middle] < low(id)) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  public boolean contains(long id) {
    return countBelow(id + 1) > countBelow(id);
  }

  private int low(long id) {
    return (int) id & ((1 << lowBits) - 1);
  }
}
