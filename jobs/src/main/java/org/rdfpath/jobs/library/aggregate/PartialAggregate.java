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
import org.rdfpath.parser.Ranking;

/** What a group of paths adds up to; see {@link org.rdfpath.schemas.internal.PartialAggregate}. */
public record PartialAggregate(
    long key, long end, long count, long numbers, BigDecimal sum, BigDecimal min, BigDecimal max)
    implements Serializable {

  public static PartialAggregate ofCount(long key, long count) {
    return new PartialAggregate(
        key, 0, count, 0, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);
  }

  /** This aggregate, of a group whose second key is an end. */
  PartialAggregate endingAt(long node) {
    return new PartialAggregate(key, node, count, numbers, sum, min, max);
  }

  public static PartialAggregate ofNumber(long key, long count, BigDecimal number) {
    return new PartialAggregate(
        key, 0, count, count, number.multiply(BigDecimal.valueOf(count)), number, number);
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
          key, end, paths, numeric.numbers, numeric.sum, numeric.min, numeric.max);
    }
    return new PartialAggregate(
        key,
        end,
        paths,
        numbers + other.numbers,
        sum.add(other.sum),
        min.min(other.min),
        max.max(other.max));
  }

  /**
   * The order of a ranking by a function, and of equal values by key. Each group must have a value.
   */
  public record Ranked(AggregateFunction function, Ranking ranking)
      implements Order<PartialAggregate> {
    @Override
    public int compare(PartialAggregate left, PartialAggregate right) {
      if (ranking.perStart() && left.key != right.key) {
        return Long.compare(left.key, right.key);
      }
      int order =
          function == AggregateFunction.COUNT
              ? Long.compare(left.count, right.count)
              : requireNonNull(left.value(function))
                  .compareTo(requireNonNull(right.value(function)));
      return order == 0
          ? Type.INSTANCE.compare(left, right)
          : ranking.largestFirst() ? -order : order;
    }

    @Override
    public int compareGroups(PartialAggregate left, PartialAggregate right) {
      return ranking.perStart() ? Long.compare(left.key, right.key) : compare(left, right);
    }

    @Override
    public long major(PartialAggregate group) {
      return ranking.perStart() ? group.key : 0;
    }
  }

  /** How these records merge, sort by key, and look in Avro. */
  public enum Type
      implements
          RecordType<PartialAggregate>, Order<PartialAggregate>, Combine.Rule<PartialAggregate> {
    INSTANCE;

    @Override
    public int hash(PartialAggregate totals) {
      return Long.hashCode(totals.key + totals.end * 1_000_003);
    }

    @Override
    public boolean sameGroup(PartialAggregate left, PartialAggregate right) {
      return left.key == right.key && left.end == right.end;
    }

    @Override
    public PartialAggregate merge(PartialAggregate left, PartialAggregate right) {
      return left.plus(right);
    }

    @Override
    public int compare(PartialAggregate left, PartialAggregate right) {
      return left.key != right.key
          ? Long.compare(left.key, right.key)
          : Long.compare(left.end, right.end);
    }

    @Override
    public long major(PartialAggregate totals) {
      return totals.key;
    }

    @Override
    public long minor(PartialAggregate totals) {
      return totals.end;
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
          totals.max.toString(),
          totals.end);
    }

    @Override
    public PartialAggregate fromAvro(Object datum) {
      var partial = (org.rdfpath.schemas.internal.PartialAggregate) datum;
      return partial.getNumbers() == 0
          ? ofCount(partial.getKey(), partial.getCount()).endingAt(partial.getEnd())
          : new PartialAggregate(
              partial.getKey(),
              partial.getEnd(),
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
