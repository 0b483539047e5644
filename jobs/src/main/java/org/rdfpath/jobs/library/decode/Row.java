package org.rdfpath.jobs.library.decode;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.store.term.RdfTerm;

/** A row of a result, with whole terms. */
public sealed interface Row extends Serializable {

  /** The display name of each of its terms; empty unless names were asked for. */
  Map<RdfTerm, String> names();

  /** This row with display names. */
  Row with(Map<RdfTerm, String> names);

  /** Its nodes and predicates. */
  Stream<RdfTerm> everyTerm();

  /** A term's display name if the row has names, and else its label. */
  default String shown(RdfTerm term) {
    String name = names().get(term);
    return name != null ? name : term.label();
  }

  /**
   * A path. Edge {@code i} leads from node {@code i} to the next. It has a cost if its query
   * charges any.
   */
  record OfPath(
      RdfTerm[] nodes,
      RdfTerm[] predicates,
      boolean[] backward,
      @Nullable BigDecimal cost,
      Map<RdfTerm, String> names)
      implements Row {
    public OfPath(RdfTerm[] nodes, RdfTerm[] predicates, boolean[] backward) {
      this(nodes, predicates, backward, null, Map.of());
    }

    public int length() {
      return predicates.length;
    }

    @Override
    public Row with(Map<RdfTerm, String> others) {
      return new OfPath(nodes, predicates, backward, cost, others);
    }

    @Override
    public Stream<RdfTerm> everyTerm() {
      return Stream.concat(Arrays.stream(nodes), Arrays.stream(predicates));
    }
  }

  /** A SPARQL solution: a term, or null, for each variable of its {@link Shape.Solutions}. */
  record OfSolution(@Nullable RdfTerm[] terms, Map<RdfTerm, String> names) implements Row {
    public OfSolution(@Nullable RdfTerm[] terms) {
      this(terms, Map.of());
    }

    @Override
    public Row with(Map<RdfTerm, String> others) {
      return new OfSolution(terms, others);
    }

    @Override
    public Stream<RdfTerm> everyTerm() {
      return Arrays.stream(terms).filter(Objects::nonNull);
    }
  }

  /** A row of {@code select(…)}: a cell for each column of its {@link Shape.Table}. */
  record OfCells(List<Cell> cells, Map<RdfTerm, String> names) implements Row {
    @Override
    public Row with(Map<RdfTerm, String> others) {
      return new OfCells(cells, others);
    }

    @Override
    public Stream<RdfTerm> everyTerm() {
      return cells.stream().flatMap(Cell::terms);
    }
  }

  /** A node. */
  record OfNode(RdfTerm node, Map<RdfTerm, String> names) implements Row {
    public OfNode(RdfTerm node) {
      this(node, Map.of());
    }

    @Override
    public Row with(Map<RdfTerm, String> others) {
      return new OfNode(node, others);
    }

    @Override
    public Stream<RdfTerm> everyTerm() {
      return Stream.of(node);
    }
  }

  /**
   * The aggregates of a group.
   *
   * @param nodes the group's start, its end, or both, as far as the groups are by those
   * @param length the group's length, if they are by that
   * @param values those that were asked for and that exist
   */
  record OfSummary(
      List<RdfTerm> nodes,
      @Nullable Integer length,
      Map<AggregateFunction, BigDecimal> values,
      Map<RdfTerm, String> names)
      implements Row {
    public OfSummary(
        List<RdfTerm> nodes, @Nullable Integer length, Map<AggregateFunction, BigDecimal> values) {
      this(nodes, length, values, Map.of());
    }

    @Override
    public Row with(Map<RdfTerm, String> others) {
      return new OfSummary(nodes, length, values, others);
    }

    @Override
    public Stream<RdfTerm> everyTerm() {
      return nodes.stream();
    }
  }
}
