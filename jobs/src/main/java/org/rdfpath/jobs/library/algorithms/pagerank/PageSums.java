package org.rdfpath.jobs.library.algorithms.pagerank;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.store.IdRange;

/**
 * Adds up numbers by node within a mapper, so that the shuffle gets a sum for a node and not a
 * number for each edge. A page first lists what is added to it, and changes to an array of all its
 * sums once that is smaller. When the pages fill their room, they leave as {@link RankPage}s.
 */
final class PageSums {
  /**
   * Negative zero adds like zero, but nothing that is added leaves it so. It marks a node without a
   * sum.
   */
  private static final double UNTOUCHED = -0.0;

  private static final int FIRST_LIST = 4;
  private static final int PAGE_BYTES = 64;
  private static final int LISTED_BYTES = Character.BYTES + Double.BYTES;

  private final Layout layout;
  private final Sink<RankPage> out;
  private final double[] @Nullable [] arrays;
  private final @Nullable Listed[] lists;
  private long bytes;

  /**
   * How the ids of a graph are cut into pages.
   *
   * @param bits a page has two to the power of this many ids
   * @param room the heap that a mapper's sums may take
   */
  record Layout(int bits, IdRange span, long room) implements Serializable {
    private static final int MAX_BITS = 12;

    static Layout of(IdRange span, long room) {
      // At least 32 pages should fit as arrays.
      int fitting = Long.SIZE - 1 - Long.numberOfLeadingZeros(room / (32 * Double.BYTES));
      return new Layout(Math.max(2, Math.min(MAX_BITS, fitting)), span, room);
    }

    int pageSize() {
      return 1 << bits;
    }

    long pages() {
      return pageOf(span.to() - 1) + 1;
    }

    long pageOf(long node) {
      return (node - span.from()) >> bits;
    }

    int offsetOf(long node) {
      return (int) (node - span.from()) & (pageSize() - 1);
    }

    long node(long page, int offset) {
      return span.from() + (page << bits) + offset;
    }

    /** The sums of a page to which nothing has been added. */
    double[] newSums() {
      double[] sums = new double[pageSize()];
      Arrays.fill(sums, UNTOUCHED);
      return sums;
    }
  }

  private static final class Listed {
    private char[] offsets = new char[0];
    private double[] numbers = new double[0];
    private int size;

    double[] addTo(double[] sums) {
      for (int i = 0; i < size; i++) {
        sums[offsets[i]] += numbers[i];
      }
      return sums;
    }
  }

  PageSums(Layout layout, Sink<RankPage> out) {
    this.layout = layout;
    this.out = out;
    this.arrays = new double[(int) layout.pages()][];
    this.lists = new Listed[arrays.length];
  }

  /** Adds a number that is not negative. */
  void add(long node, double number) throws IOException {
    int page = (int) layout.pageOf(node);
    double[] sums = arrays[page];
    if (sums != null) {
      sums[layout.offsetOf(node)] += number;
    } else {
      list(page, layout.offsetOf(node), number);
    }
  }

  private void list(int page, int offset, double number) throws IOException {
    Listed list = lists[page];
    if (list == null) {
      list = new Listed();
      lists[page] = list;
      bytes += PAGE_BYTES;
    }
    if (list.size == list.offsets.length) {
      int capacity = Math.max(FIRST_LIST, 2 * list.size);
      list.offsets = Arrays.copyOf(list.offsets, capacity);
      list.numbers = Arrays.copyOf(list.numbers, capacity);
      bytes += (long) LISTED_BYTES * (capacity - list.size);
    }
    list.offsets[list.size] = (char) offset;
    list.numbers[list.size++] = number;
    if (2 * list.size >= layout.pageSize()) {
      arrays[page] = list.addTo(layout.newSums());
      lists[page] = null;
      bytes += (long) Double.BYTES * layout.pageSize() - (long) LISTED_BYTES * list.offsets.length;
    }
    if (bytes > layout.room()) {
      flush();
    }
  }

  /** Passes on all sums, and starts again without any. */
  void flush() throws IOException {
    double[] scratch = layout.newSums();
    for (int page = 0; page < arrays.length; page++) {
      Listed list = lists[page];
      if (list != null) {
        out.accept(take(page, list.addTo(scratch), list.offsets, list.size));
      } else if (arrays[page] != null) {
        out.accept(take(page, arrays[page]));
      }
      lists[page] = null;
      arrays[page] = null;
    }
    bytes = 0;
  }

  /** The nodes of a page that have sums, in order. The array is as new afterwards. */
  static RankPage take(long page, double[] sums) {
    char[] all = new char[sums.length];
    for (int offset = 0; offset < all.length; offset++) {
      all[offset] = (char) offset;
    }
    return take(page, sums, all, all.length);
  }

  /**
   * Likewise, where only some offsets, which may repeat, can have sums. Their array is overwritten.
   */
  private static RankPage take(long page, double[] sums, char[] offsets, int count) {
    double[] taken = new double[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      char offset = offsets[i];
      if (Double.compare(sums[offset], UNTOUCHED) != 0) {
        offsets[size] = offset;
        taken[size++] = sums[offset];
        sums[offset] = UNTOUCHED;
      }
    }
    return new RankPage(
        page, Arrays.copyOf(offsets, size), Arrays.copyOf(taken, size), new double[0]);
  }
}
