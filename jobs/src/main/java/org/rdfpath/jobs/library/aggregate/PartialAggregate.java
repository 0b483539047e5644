package org.rdfpath.jobs.library.aggregate;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.parser.AggregateFunction;

/** What a group of paths adds up to; see {@link org.rdfpath.schemas.internal.PartialAggregate}. */
public record PartialAggregate(
    long key, long count, long numbers, BigDecimal sum, BigDecimal min, BigDecimal max)
    implements Serializable {

  public static PartialAggregate ofCount(long key, long count) {
    return new PartialAggregate(key, count, 0, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);
  }

  static PartialAggregate ofNumber(long key, long count, BigDecimal number) {
    return new PartialAggregate(
        key, count, count, number.multiply(BigDecimal.valueOf(count)), number, number);
  }

  /** The value of a function; null if it needs a number and there is none. ALL gives the count. */
  public @Nullable BigDecimal value(AggregateFunction function) {
    return switch (function) {
      case COUNT, ALL -> BigDecimal.valueOf(count);
      case SUM -> numbers == 0 ? null : sum;
      case AVG ->
          numbers == 0 ? null : sum.divide(BigDecimal.valueOf(numbers), MathContext.DECIMAL64);
      case MIN -> numbers == 0 ? null : min;
      case MAX -> numbers == 0 ? null : max;
    };
  }

  public PartialAggregate plus(PartialAggregate other) {
    long paths = PathMerge.addCounts(count, other.count);
    if (numbers == 0 || other.numbers == 0) {
      PartialAggregate numeric = numbers == 0 ? other : this;
      return new PartialAggregate(
          key, paths, numeric.numbers, numeric.sum, numeric.min, numeric.max);
    }
    return new PartialAggregate(
        key,
        paths,
        numbers + other.numbers,
        sum.add(other.sum),
        min.min(other.min),
        max.max(other.max));
  }

  /** The largest value of a function first, and equal values by key. Each must have a value. */
  public record Descending(AggregateFunction function) implements Order<PartialAggregate> {
    @Override
    public int compare(PartialAggregate left, PartialAggregate right) {
      int order =
          requireNonNull(right.value(function)).compareTo(requireNonNull(left.value(function)));
      return order != 0 ? order : Long.compare(left.key, right.key);
    }
  }

  /** How these records merge, sort by key, and look in Avro. */
  public enum Type
      implements
          RecordType<PartialAggregate>, Order<PartialAggregate>, Combine.Rule<PartialAggregate> {
    INSTANCE;

    @Override
    public int hash(PartialAggregate totals) {
      return Long.hashCode(totals.key);
    }

    @Override
    public boolean sameGroup(PartialAggregate left, PartialAggregate right) {
      return left.key == right.key;
    }

    @Override
    public PartialAggregate merge(PartialAggregate left, PartialAggregate right) {
      return left.plus(right);
    }

    @Override
    public int compare(PartialAggregate left, PartialAggregate right) {
      return Long.compare(left.key, right.key);
    }

    @Override
    public long major(PartialAggregate totals) {
      return totals.key;
    }

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.internal.PartialAggregate.getClassSchema();
    }

    @Override
    public Object toAvro(PartialAggregate totals) {
      return new org.rdfpath.schemas.internal.PartialAggregate(
          totals.key,
          totals.count,
          totals.numbers,
          totals.sum.toString(),
          totals.min.toString(),
          totals.max.toString());
    }

    @Override
    public PartialAggregate fromAvro(Object datum) {
      var partial = (org.rdfpath.schemas.internal.PartialAggregate) datum;
      return partial.getNumbers() == 0
          ? ofCount(partial.getKey(), partial.getCount())
          : new PartialAggregate(
              partial.getKey(),
              partial.getCount(),
              partial.getNumbers(),
              new BigDecimal(partial.getSum()),
              new BigDecimal(partial.getMin()),
              new BigDecimal(partial.getMax()));
    }

    @Override
    public long bytes(PartialAggregate totals) {
      return totals.numbers == 0 ? 72 : 200;
    }
  }
}
