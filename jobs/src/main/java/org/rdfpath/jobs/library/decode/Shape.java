package org.rdfpath.jobs.library.decode;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.parser.Spelling;
import org.rdfpath.schemas.Aggregate;
import org.rdfpath.schemas.DecodedPath;
import org.rdfpath.schemas.Edge;
import org.rdfpath.schemas.Solution;
import org.rdfpath.schemas.Term;
import org.rdfpath.schemas.Triple;
import org.rdfpath.store.term.AvroTerms;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/** What the rows of a result are, and their Avro form. */
public sealed interface Shape extends RecordType<Row> {

  @Override
  default long bytes(Row row) {
    @Nullable RdfTerm[] terms =
        row instanceof Row.OfPath path
            ? path.nodes()
            : row instanceof Row.OfNode node
                ? new RdfTerm[] {node.node()}
                : row instanceof Row.OfSolution solution ? solution.terms() : new RdfTerm[0];
    return 200
        + Arrays.stream(terms)
            .filter(Objects::nonNull)
            .mapToLong(term -> 200 + 2L * term.value().length())
            .sum();
  }

  /** Paths; if {@code distances}, text shows their lengths. */
  record Paths(boolean distances) implements Shape {
    @Override
    public Schema schema() {
      return DecodedPath.getClassSchema();
    }

    @Override
    public Object toAvro(Row row) {
      Row.OfPath path = (Row.OfPath) row;
      List<Edge> edges = new ArrayList<>();
      for (int i = 0; i < path.length(); i++) {
        edges.add(new Edge(path.predicates()[i].value(), path.backward()[i]));
      }
      return new DecodedPath(
          Arrays.stream(path.nodes()).map(AvroTerms::toAvro).toList(), edges, path.length());
    }

    @Override
    public Row fromAvro(Object datum) {
      DecodedPath path = (DecodedPath) datum;
      boolean[] backward = new boolean[path.getLength()];
      for (int i = 0; i < backward.length; i++) {
        backward[i] = path.getEdges().get(i).getBackward();
      }
      return new Row.OfPath(
          path.getNodes().stream().map(AvroTerms::fromAvro).toArray(RdfTerm[]::new),
          path.getEdges().stream()
              .map(edge -> RdfTerm.iri(edge.getPredicate()))
              .toArray(RdfTerm[]::new),
          backward);
    }
  }

  /** Triples, each a path of one forward edge. */
  record Graph() implements Shape {
    @Override
    public Schema schema() {
      return Triple.getClassSchema();
    }

    @Override
    public Object toAvro(Row row) {
      Row.OfPath path = (Row.OfPath) row;
      return new Triple(
          AvroTerms.toAvro(path.nodes()[0]),
          AvroTerms.toAvro(path.predicates()[0]),
          AvroTerms.toAvro(path.nodes()[1]));
    }

    @Override
    public Row fromAvro(Object datum) {
      Triple triple = (Triple) datum;
      return new Row.OfPath(
          new RdfTerm[] {
            AvroTerms.fromAvro(triple.getSubject()), AvroTerms.fromAvro(triple.getObject())
          },
          new RdfTerm[] {AvroTerms.fromAvro(triple.getPredicate())},
          new boolean[1]);
    }
  }

  /** The solutions of a SPARQL query. */
  record Solutions(List<String> variables) implements Shape {
    @Override
    public Schema schema() {
      return Solution.getClassSchema();
    }

    @Override
    public Object toAvro(Row row) {
      Map<String, Term> bindings = new LinkedHashMap<>();
      for (int i = 0; i < variables.size(); i++) {
        RdfTerm term = ((Row.OfSolution) row).terms()[i];
        if (term != null) {
          bindings.put(variables.get(i), AvroTerms.toAvro(term));
        }
      }
      return new Solution(bindings);
    }

    @Override
    public Row fromAvro(Object datum) {
      Map<String, Term> bindings = ((Solution) datum).getBindings();
      return new Row.OfSolution(
          variables.stream()
              .map(bindings::get)
              .map(term -> term == null ? null : AvroTerms.fromAvro(term))
              .toArray(RdfTerm[]::new));
    }
  }

  /** Nodes. */
  record Nodes() implements Shape {
    @Override
    public Schema schema() {
      return Term.getClassSchema();
    }

    @Override
    public Object toAvro(Row row) {
      return AvroTerms.toAvro(((Row.OfNode) row).node());
    }

    @Override
    public Row fromAvro(Object datum) {
      return new Row.OfNode(AvroTerms.fromAvro((Term) datum));
    }
  }

  /** Aggregates. */
  record Summaries(AggregateFunction function, Grouping grouping) implements Shape {
    private static final List<AggregateFunction> ALL =
        List.of(
            AggregateFunction.COUNT,
            AggregateFunction.AVG,
            AggregateFunction.SUM,
            AggregateFunction.MAX,
            AggregateFunction.MIN);

    /** The values that a row can have, in the order in which they print. */
    public List<AggregateFunction> columns() {
      return function == AggregateFunction.ALL ? ALL : List.of(function);
    }

    @Override
    public Schema schema() {
      return Aggregate.getClassSchema();
    }

    @Override
    public Object toAvro(Row row) {
      Row.OfSummary summary = (Row.OfSummary) row;
      Aggregate aggregate = new Aggregate();
      aggregate.setNode(summary.node() == null ? null : AvroTerms.toAvro(summary.node()));
      aggregate.setLength(summary.length());
      summary
          .values()
          .forEach(
              (column, value) ->
                  aggregate.put(
                      Spelling.of(column),
                      column == AggregateFunction.COUNT
                          ? (Object) value.longValueExact()
                          : AvroTerms.toAvro(
                              RdfTerm.literal(Numbers.print(value), RdfTerm.XSD + "decimal", ""))));
      return aggregate;
    }

    @Override
    public Row fromAvro(Object datum) {
      Aggregate aggregate = (Aggregate) datum;
      Map<AggregateFunction, BigDecimal> values = new EnumMap<>(AggregateFunction.class);
      for (AggregateFunction column : columns()) {
        Object value = aggregate.get(Spelling.of(column));
        if (value != null) {
          values.put(
              column,
              new BigDecimal(value instanceof Term number ? number.getValue() : value.toString()));
        }
      }
      return new Row.OfSummary(
          aggregate.getNode() == null ? null : AvroTerms.fromAvro(aggregate.getNode()),
          aggregate.getLength(),
          values);
    }
  }
}
