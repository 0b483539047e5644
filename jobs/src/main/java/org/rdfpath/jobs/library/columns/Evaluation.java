package org.rdfpath.jobs.library.columns;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.jobs.library.decode.Decoding;
import org.rdfpath.jobs.rdf.OrderValues;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.store.term.RdfTerm;

/**
 * Works out the aggregates of a row, and the value by which it is ranked. It reads only the terms
 * that those need.
 *
 * @param ranked the index of the column by which rows are ranked, or -1
 */
public record Evaluation(Selection selection, int ranked) implements Decoding<IdRow, IdRow> {
  /** Whether there is anything to work out. */
  public boolean isNeeded() {
    return ranked >= 0 || selection.fields().stream().anyMatch(field -> field.aggregate() != null);
  }

  private boolean readsTerms(int column) {
    AggregateFunction aggregate = selection.fields().get(column).aggregate();
    return aggregate == null ? column == ranked : aggregate != AggregateFunction.COUNT;
  }

  private static long[] present(long[] ids) {
    return LongStream.of(ids).filter(id -> id != IdRow.NONE).toArray();
  }

  @Override
  public long[] ids(IdRow row) {
    LongArrayList ids = new LongArrayList();
    for (int column = 0; column < row.ids().length; column++) {
      if (readsTerms(column)) {
        ids.addElements(ids.size(), present(row.ids()[column]));
      }
    }
    return ids.toLongArray();
  }

  @Override
  public IdRow decoded(IdRow row, RdfTerm[] terms) {
    long[][] ids = row.ids().clone();
    @Nullable BigDecimal[] numbers = row.numbers().clone();
    int next = 0;
    for (int column = 0; column < ids.length; column++) {
      AggregateFunction aggregate = selection.fields().get(column).aggregate();
      if (aggregate == null && column != ranked) {
        continue;
      }
      long[] present = present(ids[column]);
      List<RdfTerm> own =
          Arrays.asList(terms).subList(next, next + (readsTerms(column) ? present.length : 0));
      next += own.size();
      BigDecimal value;
      if (aggregate == null
          || aggregate == AggregateFunction.MIN
          || aggregate == AggregateFunction.MAX) {
        int best = extreme(present, own, aggregate == AggregateFunction.MAX ? -1 : 1);
        ids[column] = best < 0 ? EncodedPath.NONE : new long[] {present[best]};
        value = best < 0 ? numbers[column] : OrderValues.of(own.get(best));
      } else {
        ids[column] = EncodedPath.NONE;
        numbers[column] =
            aggregate == AggregateFunction.COUNT
                ? BigDecimal.valueOf(present.length)
                : total(own, aggregate);
        value = numbers[column];
      }
      if (column == ranked) {
        numbers[ids.length] = value;
      }
    }
    return new IdRow(ids, numbers);
  }

  private static @Nullable BigDecimal total(List<RdfTerm> terms, AggregateFunction aggregate) {
    return terms.stream()
        .map(RdfTerm::number)
        .filter(Objects::nonNull)
        .map(number -> PartialAggregate.ofNumber(0, 1, number))
        .reduce(PartialAggregate.ofCount(0, 0), PartialAggregate::plus)
        .value(aggregate);
  }

  /**
   * The index of the least of some terms or, if {@code sign} is -1, the greatest; -1 if there is
   * none. Numbers and times go by value. Other terms count only where there are none of those, and
   * go by the dictionary's order.
   */
  private static int extreme(long[] ids, List<RdfTerm> terms, int sign) {
    int best = -1;
    BigDecimal bestValue = null;
    for (int i = 0; i < ids.length; i++) {
      BigDecimal value = OrderValues.of(terms.get(i));
      if (best < 0 || compare(value, ids[i], bestValue, ids[best], sign) < 0) {
        best = i;
        bestValue = value;
      }
    }
    return best;
  }

  private static int compare(
      @Nullable BigDecimal value, long id, @Nullable BigDecimal other, long otherId, int sign) {
    if (value == null && other == null) {
      return sign * Long.compare(id, otherId);
    } else if (value == null || other == null) {
      return value == null ? 1 : -1;
    }
    return value.compareTo(other) != 0 ? sign * value.compareTo(other) : Long.compare(id, otherId);
  }

  /**
   * The order of evaluated rows by one column. Numbers and times come first, then other terms, and
   * last the rows that have no value. Ties go by the columns from left to right.
   */
  public record Ranked(int column, boolean largestFirst) implements Order<IdRow> {
    @Override
    public int compare(IdRow left, IdRow right) {
      BigDecimal one = left.numbers()[left.ids().length];
      BigDecimal other = right.numbers()[right.ids().length];
      long[] ids = left.ids()[column];
      long[] otherIds = right.ids()[column];
      int order =
          Boolean.compare(one == null && ids.length == 0, other == null && otherIds.length == 0);
      if (order == 0 && (one != null || ids.length > 0)) {
        // Equal values that are written differently tie.
        boolean byId = one == null && other == null;
        order =
            Evaluation.compare(
                one, byId ? ids[0] : 0, other, byId ? otherIds[0] : 0, largestFirst ? -1 : 1);
      }
      return order != 0 ? order : left.compareColumns(right);
    }
  }
}
