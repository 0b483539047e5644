package org.rdfpath.jobs.library.decode;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.rdfpath.jobs.library.aggregate.PartialAggregate;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.store.term.RdfTerm;

/** Makes the row of a group's totals. */
public record SummaryDecoding(Shape.Summaries shape) implements Decoding<PartialAggregate, Row> {

  @Override
  public long[] ids(PartialAggregate totals) {
    return switch (shape.grouping()) {
      case NONE, LENGTH -> new long[0];
      case START, END -> new long[] {totals.key()};
      case START_AND_END -> new long[] {totals.key(), totals.end()};
    };
  }

  @Override
  public Row decoded(PartialAggregate totals, RdfTerm[] terms) {
    Map<AggregateFunction, BigDecimal> values = new EnumMap<>(AggregateFunction.class);
    for (AggregateFunction column : shape.columns()) {
      BigDecimal value = totals.value(column);
      if (value != null) {
        values.put(column, value);
      }
    }
    return new Row.OfSummary(
        List.of(terms),
        shape.grouping() == Grouping.LENGTH ? (Integer) (int) totals.key() : null,
        values);
  }
}
