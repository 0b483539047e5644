package org.rdfpath.jobs.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.rdfpath.jobs.library.decode.Cell;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Column;
import org.rdfpath.parser.Result;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/**
 * The rows that {@code select(…)} should give, made from the paths that {@link BruteForce} lists.
 */
record ExpectedTable(Expected expected, Result.Table table) {
  /** A row as it is shown, and its term in the column that it is ranked by. */
  private record Shown(String text, RdfTerm key) {}

  void check(List<Row> rows, String description) {
    List<BruteForce.Walked> paths =
        expected.paths().stream()
            .filter(
                path ->
                    expected
                        .query()
                        .target()
                        .map(name -> name.text().equals(term(path.end()).label()))
                        .orElse(true))
            .toList();
    List<Shown> actual = rows.stream().map(row -> shown(((Row.OfCells) row).cells())).toList();
    List<Shown> all = new ArrayList<>();
    for (BruteForce.Walked path : paths) {
      boolean used =
          table.columns().stream()
              .anyMatch(
                  column -> column.source() == Column.Source.EDGES && !column.path().isEmpty());
      // Any choice of statements will do with which the path holds at its cost.
      List<Shown> choices =
          (used ? expected.constrained().choicesOf(path) : Set.of(List.<Integer>of()))
              .stream().map(statements -> row(path, statements)).toList();
      all.add(choices.stream().filter(actual::contains).findAny().orElse(choices.get(0)));
    }
    List<Shown> wanted = table.distinct() ? all.stream().distinct().toList() : all;
    Expected.checkSome(
        actual.stream().map(Shown::text).toList(),
        wanted.stream().map(Shown::text).toList(),
        table.limit(),
        description);
    if (table.rank() != null) {
      Comparator<RdfTerm> order = Comparator.nullsLast(order(table.rank().largestFirst()));
      List<RdfTerm> keys = wanted.stream().map(Shown::key).sorted(order).toList();
      for (int i = 0; i < actual.size(); i++) {
        assertThat(order.compare(actual.get(i).key(), keys.get(i)))
            .as("%s ranks %s", description, actual)
            .isZero();
      }
    }
  }

  /** Numbers and times by value, and then other terms. */
  private Comparator<RdfTerm> order(boolean largestFirst) {
    Comparator<BigDecimal> byValue =
        largestFirst ? Comparator.reverseOrder() : Comparator.naturalOrder();
    return Comparator.comparing(Definitions::value, Comparator.nullsLast(byValue))
        .thenComparing(
            term ->
                BigDecimal.valueOf(
                    Definitions.value(term) != null ? 0 : expected.brute().terms.indexOf(term)),
            byValue);
  }

  private Shown shown(List<Cell> cells) {
    List<Object> values = new ArrayList<>();
    for (Cell cell : cells) {
      values.add(
          cell instanceof Cell.Value value
              ? value.term()
              : cell instanceof Cell.Values list
                  ? list.items()
                  : Expected.show(((Cell.OfPath) cell).path()));
    }
    return of(values);
  }

  private Shown of(List<Object> values) {
    return new Shown(
        values.toString(),
        table.rank() == null ? null : (RdfTerm) values.get(table.rank().column()));
  }

  private Shown row(BruteForce.Walked path, List<Integer> statements) {
    return of(table.columns().stream().map(column -> cell(column, path, statements)).toList());
  }

  private Object cell(Column column, BruteForce.Walked path, List<Integer> statements) {
    return switch (column.source()) {
      case PATH -> expected.show(path);
      case LENGTH -> number(BigDecimal.valueOf(path.length()), "integer");
      case COST -> number(expected.cost(path), "decimal");
      case START -> cell(column, List.of(path.start()));
      case END -> cell(column, List.of(path.end()));
      case NODES ->
          cell(
              column,
              IntStream.rangeClosed(0, path.length())
                  .mapToObj(i -> path.items().get(2 * i))
                  .toList());
      case EDGES ->
          cell(
              column,
              column.path().isEmpty()
                  ? IntStream.range(0, path.length())
                      .mapToObj(i -> path.items().get(2 * i + 1) / 2)
                      .toList()
                  : statements);
    };
  }

  private Object cell(Column column, List<Integer> nodes) {
    List<RdfTerm> values = new ArrayList<>();
    for (int node : nodes) {
      List<RdfTerm> own =
          expected.brute().from(-1, node, column.path()).stream()
              .map(BruteForce.Walked::end)
              .sorted()
              .map(this::term)
              .toList();
      values.addAll(
          column.all() ? own : Collections.singletonList(own.isEmpty() ? null : own.get(0)));
    }
    AggregateFunction aggregate = column.aggregate();
    if (aggregate == null) {
      return column.isList() ? values : values.get(0);
    }
    values.removeIf(Objects::isNull);
    if (aggregate == AggregateFunction.MIN || aggregate == AggregateFunction.MAX) {
      return values.stream()
          .min(
              order(aggregate == AggregateFunction.MAX)
                  .thenComparing(expected.brute().terms::indexOf))
          .orElse(null);
    }
    return number(
        Definitions.aggregate(aggregate, values),
        aggregate == AggregateFunction.COUNT ? "integer" : "decimal");
  }

  private static RdfTerm number(BigDecimal value, String type) {
    return value == null ? null : RdfTerm.literal(Numbers.print(value), RdfTerm.XSD + type, "");
  }

  private RdfTerm term(int id) {
    return expected.brute().terms.get(id);
  }
}
