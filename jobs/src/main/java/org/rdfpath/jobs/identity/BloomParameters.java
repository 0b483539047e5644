package org.rdfpath.jobs.identity;

import java.io.Serializable;

/**
 * The size of a Bloom filter, and its number and kind of hashes.
 *
 * <p>The textbook's size, n ln(1/p) / (ln 2)² bits for n names, holds the rate p only on average,
 * and only for many names and middling rates. A filter of a few names can be far worse. So this
 * class estimates the rate of an unlucky filter, and bisects for the smallest size at which that is
 * p.
 *
 * @param words of 64 bits
 */
record BloomParameters(BloomHashing hashing, int hashes, long words) implements Serializable {
  private static final int MAX_HASHES = 255;
  private static final long MAX_WORDS = 1L << 50;

  /** What a filter may grow by to stay readable by every release: 4 KiB. */
  private static final int SPARE_WORDS = 512;

  /** The bits set vary with the names. About one filter in 700 sets more than this allows for. */
  private static final int DEVIATIONS = 3;

  /** A small shape that holds the rate. */
  static BloomParameters holding(long names, double rate) {
    BloomParameters released = smallest(BloomHashing.DOUBLE, names, rate);
    BloomParameters independent = smallest(BloomHashing.INDEPENDENT, names, rate);
    return released.words <= independent.words + SPARE_WORDS ? released : independent;
  }

  private static BloomParameters smallest(BloomHashing hashing, long names, double rate) {
    long low = 1;
    long high = MAX_WORDS;
    while (low < high) {
      long middle = (low + high) / 2;
      if (fewestHashes(hashing, middle, names, rate).rate(names) <= rate) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return fewestHashes(hashing, low, names, 0);
  }

  /** The lowest rate that so many words can hold. */
  static double bestRate(BloomHashing hashing, long words, long names) {
    return fewestHashes(hashing, words, names, 0).rate(names);
  }

  /** The shape with the fewest hashes that holds the rate, or else the one that comes nearest. */
  private static BloomParameters fewestHashes(
      BloomHashing hashing, long words, long names, double rate) {
    BloomParameters best = new BloomParameters(hashing, 1, words);
    double lowest = best.rate(names);
    for (int hashes = 2; hashes <= MAX_HASHES && lowest > rate; hashes++) {
      BloomParameters shape = new BloomParameters(hashing, hashes, words);
      double reached = shape.rate(names);
      if (reached < lowest) {
        best = shape;
        lowest = reached;
      }
    }
    return best;
  }

  /** The share of other names that passes once so many have been added, on the high side. */
  private double rate(long names) {
    double bits = (double) bits();
    double throwsPerBit = (double) names * hashes / bits;
    // The mean and variance of the bins that stay empty when balls are thrown at random.
    double filled = -Math.expm1(throwsPerBit * bits * Math.log1p(-1 / bits));
    double variance = Math.max(0, (1 - filled) * (filled - throwsPerBit * (1 - filled)) / bits);
    double fill = Math.min(throwsPerBit, filled + DEVIATIONS * Math.sqrt(variance));
    return Math.min(1, hashing.rate(fill, bits, hashes));
  }

  long bits() {
    return Long.SIZE * words;
  }
}
