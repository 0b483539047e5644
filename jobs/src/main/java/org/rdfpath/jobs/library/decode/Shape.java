package org.rdfpath.jobs.library.decode;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.GraphFunction;
import org.rdfpath.parser.Grouping;
import org.rdfpath.parser.Spelling;
import org.rdfpath.schemas.Aggregate;
import org.rdfpath.schemas.DecodedPath;
import org.rdfpath.schemas.Edge;
import org.rdfpath.schemas.Solution;
import org.rdfpath.schemas.TableCell;
import org.rdfpath.schemas.TableRow;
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
    long names = 0;
    for (String name : row.names().values()) {
      names += 100 + 2L * name.length();
    }
    return 200
        + names
        + Arrays.stream(terms)
            .filter(Objects::nonNull)
            .mapToLong(term -> 200 + 2L * term.value().length())
            .sum();
  }

  /** The record of one of a row's terms, with its name if the row has names. */
  static Term record(RdfTerm term, Row row) {
    Term record = AvroTerms.toAvro(term);
    record.setName(row.names().get(term));
    return record;
  }

  /** The term of a record. Its name, if it has one, joins some others. */
  static RdfTerm term(Term record, Map<RdfTerm, String> names) {
    return named(AvroTerms.fromAvro(record), record.getName(), names);
  }

  private static RdfTerm named(RdfTerm term, @Nullable String name, Map<RdfTerm, String> names) {
    if (name != null) {
      names.put(term, name);
    }
    return term;
  }

  /** An exact number as a literal. */
  static RdfTerm decimal(BigDecimal number) {
    return RdfTerm.literal(Numbers.print(number), RdfTerm.XSD + "decimal", "");
  }

  /** Whether the rows are paths that have costs. */
  default boolean costs() {
    return false;
  }

  /** Paths; if {@code distances}, text shows their lengths, unless they have {@code costs}. */
  record Paths(boolean distances, boolean costs) implements Shape {
    @Override
    public Schema schema() {
      return DecodedPath.getClassSchema();
    }

    @Override
    public Object toAvro(Row row) {
      Row.OfPath path = (Row.OfPath) row;
      List<Edge> edges = new ArrayList<>();
      for (int i = 0; i < path.length(); i++) {
        RdfTerm predicate = path.predicates()[i];
        edges.add(new Edge(predicate.value(), path.backward()[i], row.names().get(predicate)));
      }
      return new DecodedPath(
          Arrays.stream(path.nodes()).map(node -> record(node, row)).toList(),
          edges,
          path.length(),
          path.cost() == null ? null : AvroTerms.toAvro(decimal(path.cost())));
    }

    @Override
    public Row fromAvro(Object datum) {
      DecodedPath path = (DecodedPath) datum;
      boolean[] backward = new boolean[path.getLength()];
      for (int i = 0; i < backward.length; i++) {
        backward[i] = path.getEdges().get(i).getBackward();
      }
      Map<RdfTerm, String> names = new HashMap<>();
      return new Row.OfPath(
          path.getNodes().stream().map(node -> term(node, names)).toArray(RdfTerm[]::new),
          path.getEdges().stream()
              .map(edge -> named(RdfTerm.iri(edge.getPredicate()), edge.getName(), names))
              .toArray(RdfTerm[]::new),
          backward,
          path.getCost() == null ? null : new BigDecimal(path.getCost().getValue()),
          names);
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
          record(path.nodes()[0], row),
          record(path.predicates()[0], row),
          record(path.nodes()[1], row));
    }

    @Override
    public Row fromAvro(Object datum) {
      Triple triple = (Triple) datum;
      Map<RdfTerm, String> names = new HashMap<>();
      return new Row.OfPath(
          new RdfTerm[] {term(triple.getSubject(), names), term(triple.getObject(), names)},
          new RdfTerm[] {term(triple.getPredicate(), names)},
          new boolean[1],
          null,
          names);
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
          bindings.put(variables.get(i), record(term, row));
        }
      }
      return new Solution(bindings);
    }

    @Override
    public Row fromAvro(Object datum) {
      Map<String, Term> bindings = ((Solution) datum).getBindings();
      Map<RdfTerm, String> names = new HashMap<>();
      return new Row.OfSolution(
          variables.stream()
              .map(bindings::get)
              .map(bound -> bound == null ? null : term(bound, names))
              .toArray(RdfTerm[]::new),
          names);
    }
  }

  /** The rows of {@code select(…)}. */
  record Table(List<String> columns, List<Cell.Kind> kinds) implements Shape {
    @Override
    public Schema schema() {
      return TableRow.getClassSchema();
    }

    @Override
    public long bytes(Row row) {
      return 200 + row.everyTerm().mapToLong(term -> 300 + 2L * term.value().length()).sum();
    }

    @Override
    public Object toAvro(Row row) {
      List<TableCell> cells = new ArrayList<>();
      for (Cell cell : ((Row.OfCells) row).cells()) {
        cells.add(cell.toAvro(columns.get(cells.size()), row));
      }
      return new TableRow(cells);
    }

    @Override
    public Row fromAvro(Object datum) {
      Map<RdfTerm, String> names = new HashMap<>();
      return new Row.OfCells(
          ((TableRow) datum).getCells().stream().map(cell -> Cell.fromAvro(cell, names)).toList(),
          names);
    }
  }

  /** Nodes. */
  record Nodes(boolean areCosts) implements Shape {
    public Nodes() {
      this(false);
    }

    @Override
    public Schema schema() {
      return Term.getClassSchema();
    }

    @Override
    public Object toAvro(Row row) {
      return record(((Row.OfNode) row).node(), row);
    }

    @Override
    public Row fromAvro(Object datum) {
      Map<RdfTerm, String> names = new HashMap<>();
      return new Row.OfNode(term((Term) datum, names), names);
    }
  }

  /**
   * Aggregates, or the values that a whole-graph algorithm gives for nodes, which print alike.
   *
   * @param header the names of a group's keys and then of its values. A value that is a node, such
   *     as a component, is held as the second key, and the rows then have no number
   */
  record Summaries(AggregateFunction function, Grouping grouping, List<String> header)
      implements Shape {
    private static final String NODE = "node";

    private static final List<AggregateFunction> ALL =
        List.of(
            AggregateFunction.COUNT,
            AggregateFunction.AVG,
            AggregateFunction.SUM,
            AggregateFunction.MAX,
            AggregateFunction.MIN);

    /** Aggregates, whose columns are named as the query names them. */
    public Summaries(AggregateFunction function, Grouping grouping) {
      this(
          function,
          grouping,
          Stream.concat(grouping.keys().stream(), columnsOf(function).stream().map(Spelling::of))
              .toList());
    }

    /** Each node with what an algorithm gives for it, under some name. */
    public static Summaries ofNodes(GraphFunction algorithm) {
      return new Summaries(
          algorithm.value() == GraphFunction.Value.REAL
              ? AggregateFunction.SUM
              : AggregateFunction.COUNT,
          algorithm.value() == GraphFunction.Value.NODE ? Grouping.START_AND_END : Grouping.START,
          List.of(NODE, algorithm.column()));
    }

    /** Whether the rows are nodes with the values of an algorithm. */
    public boolean isOfNodes() {
      return header.get(0).equals(NODE);
    }

    private static List<AggregateFunction> columnsOf(AggregateFunction function) {
      return function == AggregateFunction.ALL ? ALL : List.of(function);
    }

    /** The names of a group's keys. */
    public List<String> keys() {
      return header.subList(0, grouping.keys().size());
    }

    /** The values that a row can have, in the order in which they print. */
    public List<AggregateFunction> columns() {
      return header.size() == keys().size() ? List.of() : columnsOf(function);
    }

    /** The name of one of the {@link #columns}. */
    public String nameOf(AggregateFunction column) {
      return header.get(keys().size() + columns().indexOf(column));
    }

    @Override
    public Schema schema() {
      return Aggregate.getClassSchema();
    }

    @Override
    public Object toAvro(Row row) {
      return new AggregateRecords(this).toAvro(row);
    }

    @Override
    public Row fromAvro(Object datum) {
      return new AggregateRecords(this).fromAvro(datum);
    }
  }
}
