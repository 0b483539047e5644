package org.rdfpath.jobs.library.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongToIntFunction;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.HopOrder;
import org.rdfpath.jobs.graph.NodeSet;
import org.rdfpath.jobs.library.algorithms.TaskRun;
import org.rdfpath.jobs.rdf.OrderValues;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.Store;

/**
 * The values that a task's orders compare, as whole numbers. Each distinct term is read once, in
 * the dictionary's order. All are multiplied by the one power of ten that leaves no fraction, so
 * that 0.1 + 0.2 is still 0.3. Rows then hold a value's rank, which is half the size and sorts as
 * fast.
 */
public final class ValueScale {
  /** The rank of a term that is neither a number nor a time. */
  static final int NO_VALUE = -1;

  /** Two such numbers can be added or subtracted. */
  private static final long LIMIT = 1L << 61;

  private static final int TERMS_PER_CHUNK = 1 << 16;

  private final LongToIntFunction indexOfTerm;
  private final int[] rankOfIndex;
  private long[] values;
  private int decimals;

  /**
   * The scale for the terms of some rows, and for the bounds of their orders.
   *
   * @throws ArithmeticException if they need more than 18 digits
   */
  ValueScale(List<HopRows> hops, Task task) throws IOException {
    NodeSet terms = new NodeSet();
    for (HopRows rows : hops) {
      Arrays.stream(rows.terms).forEach(column -> HopGraph.addAll(column, terms));
      for (HopOrder.Check check : rows.source.order().checks()) {
        Stream.of(check.min(), check.max())
            .filter(Objects::nonNull)
            .forEach(bound -> decimals = Math.max(decimals, bound.scale()));
      }
    }
    this.indexOfTerm = terms.ranks();
    this.values = terms.toArray();
    this.rankOfIndex = new int[values.length];
    if (values.length > 0) {
      read(task);
      sort();
    }
  }

  /**
   * Replaces each id by its value. Reading so many terms is most of the work, so all cores share
   * it.
   */
  private void read(Task task) throws IOException {
    byte[] scales = new byte[values.length];
    try (TaskRun run = new TaskRun(task);
        Store passing = Store.open(task.store().generation(), task.conf(), Store.passingCache())) {
      run.forEach(
          values.length,
          TERMS_PER_CHUNK,
          (thread, from, to) -> read(from, to, passing.dictionary(), scales));
    }
    for (byte scale : scales) {
      decimals = Math.max(decimals, scale);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] =
          scales[i] == decimals
              ? checked(values[i])
              : scaled(BigDecimal.valueOf(values[i], scales[i]));
    }
  }

  /** Replaces some ids by the digits of their values, and notes how many of those are decimals. */
  private void read(int from, int to, Dictionary dictionary, byte[] scales) {
    for (int i = from; i < to; i++) {
      BigDecimal value = OrderValues.of(dictionary.term(values[i]));
      if (value == null) {
        rankOfIndex[i] = NO_VALUE;
        values[i] = 0;
      } else if (value.scale() == 0) {
        values[i] = value.longValueExact();
      } else {
        BigDecimal plain = value.stripTrailingZeros();
        scales[i] = BigDecimal.valueOf(plain.scale()).byteValueExact();
        values[i] = plain.unscaledValue().longValueExact();
      }
    }
  }

  /** Leaves the distinct values in order. Mostly the dictionary's order was that already. */
  private void sort() {
    long[] byIndex = values;
    IntArrayList valued = new IntArrayList(byIndex.length);
    boolean sorted = true;
    for (int i = 0; i < byIndex.length; i++) {
      if (rankOfIndex[i] != NO_VALUE) {
        sorted &= valued.isEmpty() || byIndex[valued.topInt()] <= byIndex[i];
        valued.add(i);
      }
    }
    if (!sorted) {
      valued.sort((int left, int right) -> Long.compare(byIndex[left], byIndex[right]));
      values = new long[valued.size()];
    }
    int count = 0;
    for (int i = 0; i < valued.size(); i++) {
      int index = valued.getInt(i);
      if (count == 0 || values[count - 1] != byIndex[index]) {
        values[count++] = byIndex[index];
      }
      rankOfIndex[index] = count - 1;
    }
  }

  private long scaled(BigDecimal value) {
    return checked(value.scaleByPowerOfTen(decimals).longValueExact());
  }

  private static long checked(long value) {
    if (Math.absExact(value) >= LIMIT) {
      throw new ArithmeticException("too many digits");
    }
    return value;
  }

  /** Replaces each term of a column by its rank. */
  void rank(IntArrayList column) {
    int[] terms = column.elements();
    for (int row = 0; row < column.size(); row++) {
      terms[row] = rankOfIndex[indexOfTerm.applyAsInt(terms[row])];
    }
  }

  public BigDecimal exact(int rank) {
    return BigDecimal.valueOf(values[rank], decimals);
  }

  /** A check on this scale. */
  public Window window(HopOrder.Check check) {
    return new Window(
        values,
        check.increasing() ? 1 : -1,
        check.min() == null ? 1 : scaled(check.min()),
        check.max() == null ? Long.MAX_VALUE : scaled(check.max()));
  }

  /** The differences that a check allows, both bounds included. */
  public record Window(long[] values, int sign, long least, long most) {
    /** As {@link HopOrder.Check#place}, for the ranks of a clock and a value. */
    public int place(int clock, int rank) {
      long difference = sign * (values[rank] - values[clock]);
      return difference < least ? -1 : difference > most ? 1 : 0;
    }
  }
}
