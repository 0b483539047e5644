package org.rdfpath.jobs.dataflow.buffer;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.Order;

/**
 * A stable sort in memory, mostly by least-significant-digit radix sort.
 *
 * <p>An {@link Order} gives each record two numbers, such as the ids of a path's last and first
 * nodes. They are packed into one {@code long} above the record's index, and those longs are
 * sorted. Records are compared only where that leaves ties.
 */
public final class RadixSort {
  private static final int SMALL = 512;
  private static final int DIGIT_BITS = 11;

  private RadixSort() {}

  /** Sorts in place; records that compare equal keep their order. */
  public static <T> void sort(List<T> records, Order<T> order) {
    int size = records.size();
    if (size < SMALL) {
      records.sort(order);
      return;
    }
    long[] majors = new long[size];
    long[] minors = new long[size];
    for (int i = 0; i < size; i++) {
      majors[i] = order.major(records.get(i));
      minors[i] = order.minor(records.get(i));
    }
    if (ascendsStrictly(majors)) {
      return;
    }
    int indexBits = bits(size - 1);
    int majorBits = rebase(majors);
    int minorBits = rebase(minors);
    int keptMajor = Math.min(majorBits, Long.SIZE - 1 - indexBits);
    int keptMinor = Math.min(minorBits, Long.SIZE - 1 - indexBits - keptMajor);
    for (int i = 0; i < size; i++) {
      long key =
          (majors[i] >>> (majorBits - keptMajor)) << keptMinor
              | minors[i] >>> (minorBits - keptMinor);
      majors[i] = key << indexBits | i;
    }
    long[] keys = radixSort(majors, minors, indexBits, indexBits + keptMajor + keptMinor);
    List<T> unsorted = new ArrayList<>(records);
    for (int i = 0; i < size; i++) {
      records.set(i, unsorted.get((int) (keys[i] & ((1L << indexBits) - 1))));
    }
    if (!order.numbersDecide() || keptMajor + keptMinor < majorBits + minorBits) {
      sortTies(records, keys, indexBits, order, keptMajor + keptMinor < majorBits + minorBits);
    }
  }

  private static boolean ascendsStrictly(long[] numbers) {
    int i = 1;
    while (i < numbers.length && numbers[i - 1] < numbers[i]) {
      i++;
    }
    return i == numbers.length;
  }

  /**
   * Where the keys are {@code abridged}, the numbers of ties differ in fewer bits, which may fit.
   */
  private static <T> void sortTies(
      List<T> records, long[] keys, int indexBits, Order<T> order, boolean abridged) {
    int from = 0;
    for (int i = 1; i <= keys.length; i++) {
      if (i == keys.length || keys[i] >>> indexBits != keys[from] >>> indexBits) {
        if (abridged && i - from >= SMALL) {
          sort(records.subList(from, i), order);
        } else if (i - from > 1) {
          records.subList(from, i).sort(order);
        }
        from = i;
      }
    }
  }

  /** Subtracts the least number from all, and returns how many bits they then need. */
  private static int rebase(long[] numbers) {
    long min = Long.MAX_VALUE;
    long max = 0;
    for (long number : numbers) {
      min = Math.min(min, number);
      max = Math.max(max, number);
    }
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] -= min;
    }
    return bits(max - min);
  }

  private static long[] radixSort(long[] keys, long[] spare, int fromBit, int toBit) {
    long[] source = keys;
    long[] target = spare;
    int mask = (1 << DIGIT_BITS) - 1;
    for (int shift = fromBit; shift < toBit; shift += DIGIT_BITS) {
      int[] starts = new int[mask + 2];
      for (long key : source) {
        starts[((int) (key >>> shift) & mask) + 1]++;
      }
      for (int digit = 1; digit <= mask; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (long key : source) {
        target[starts[(int) (key >>> shift) & mask]++] = key;
      }
      long[] swapped = source;
      source = target;
      target = swapped;
    }
    return source;
  }

  private static int bits(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number);
  }
}
