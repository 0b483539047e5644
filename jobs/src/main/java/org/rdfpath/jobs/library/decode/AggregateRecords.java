package org.rdfpath.jobs.library.decode;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Spelling;
import org.rdfpath.schemas.Aggregate;
import org.rdfpath.schemas.Term;
import org.rdfpath.store.term.AvroTerms;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/** Converts the rows of groups, and of whole-graph algorithms, to and from their Avro records. */
record AggregateRecords(Shape.Summaries shape) {
  Object toAvro(Row row) {
    Row.OfSummary summary = (Row.OfSummary) row;
    Aggregate aggregate = new Aggregate();
    aggregate.setNode(summary.nodes().isEmpty() ? null : Shape.record(summary.nodes().get(0), row));
    if (shape.isOfNodes()) {
      aggregate.setValue(Shape.record(valueOf(summary), row));
      return aggregate;
    }
    aggregate.setEnd(summary.nodes().size() < 2 ? null : Shape.record(summary.nodes().get(1), row));
    aggregate.setLength(summary.length());
    summary
        .values()
        .forEach(
            (column, value) ->
                aggregate.put(
                    Spelling.of(column),
                    column == AggregateFunction.COUNT
                        ? (Object) value.longValueExact()
                        : AvroTerms.toAvro(Shape.decimal(value))));
    return aggregate;
  }

  Row fromAvro(Object datum) {
    Aggregate aggregate = (Aggregate) datum;
    Map<RdfTerm, String> names = new HashMap<>();
    if (shape.isOfNodes()) {
      return withValue(Shape.term(aggregate.getNode(), names), aggregate.getValue(), names);
    }
    Map<AggregateFunction, BigDecimal> values = new EnumMap<>(AggregateFunction.class);
    for (AggregateFunction column : shape.columns()) {
      Object value = aggregate.get(Spelling.of(column));
      if (value != null) {
        values.put(
            column,
            new BigDecimal(value instanceof Term number ? number.getValue() : value.toString()));
      }
    }
    return new Row.OfSummary(
        Stream.of(aggregate.getNode(), aggregate.getEnd())
            .filter(Objects::nonNull)
            .map(node -> Shape.term(node, names))
            .toList(),
        aggregate.getLength(),
        values,
        names);
  }

  private RdfTerm valueOf(Row.OfSummary row) {
    BigDecimal number = row.values().get(shape.function());
    if (number == null) {
      return row.nodes().get(1);
    }
    return shape.function() == AggregateFunction.COUNT
        ? RdfTerm.literal(Numbers.print(number), RdfTerm.XSD + "integer", "")
        : Shape.decimal(number);
  }

  private Row withValue(RdfTerm node, Term value, Map<RdfTerm, String> names) {
    return shape.columns().isEmpty()
        ? new Row.OfSummary(List.of(node, Shape.term(value, names)), null, Map.of(), names)
        : new Row.OfSummary(
            List.of(node), null, Map.of(shape.function(), new BigDecimal(value.getValue())), names);
  }
}
