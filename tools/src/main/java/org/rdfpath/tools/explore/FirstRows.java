package org.rdfpath.tools.explore;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.store.term.RdfTerm;

/**
 * The first part of an answer in either language.
 *
 * @param kind {@code paths}, {@code triples}, {@code nodes}, {@code summaries}, {@code solutions}
 *     or {@code boolean}
 * @param columns the headers of the rows' cells
 * @param more whether the answer goes on
 * @param ranked whether the rows are the largest groups, in order
 */
public record FirstRows(
    String kind, List<String> columns, List<ShownRow> rows, boolean more, boolean ranked) {
  /** The most rows. */
  public static final int MAX_ROWS = 1_000;

  private static final int MAX_CHARS = 4 << 20;

  /** A row: a path, or else no nodes; and the cells beside it, null where nothing is bound. */
  public record ShownRow(
      List<ShownTerm> nodes,
      List<ShownTerm> edges,
      boolean[] backward,
      List<@Nullable ShownTerm> cells) {
    static ShownRow of(List<@Nullable ShownTerm> cells) {
      return new ShownRow(List.of(), List.of(), new boolean[0], cells);
    }

    long chars() {
      return Stream.of(nodes.stream(), edges.stream(), cells.stream().filter(Objects::nonNull))
          .flatMap(terms -> terms)
          .mapToLong(ShownTerm::chars)
          .sum();
    }
  }

  /** Reads no more rows than it holds, and one to know whether there are more. */
  public static FirstRows of(Shape shape, Iterator<Row> rows, boolean ranked) {
    List<ShownRow> first = new ArrayList<>();
    for (long chars = 0; chars < MAX_CHARS && first.size() < MAX_ROWS && rows.hasNext(); ) {
      ShownRow row = shown(shape, rows.next());
      first.add(row);
      chars += row.chars();
    }
    return new FirstRows(kind(shape), columns(shape), first, rows.hasNext(), ranked);
  }

  /** The answer to an ASK. */
  public static FirstRows of(boolean truth) {
    ShownTerm term =
        ShownTerm.of(RdfTerm.literal("" + truth, RdfTerm.XSD + "boolean", ""), "" + truth);
    return new FirstRows(
        "boolean", List.of("answer"), List.of(ShownRow.of(List.of(term))), false, false);
  }

  private static String kind(Shape shape) {
    if (shape instanceof Shape.Paths) {
      return "paths";
    } else if (shape instanceof Shape.Graph) {
      return "triples";
    } else if (shape instanceof Shape.Nodes) {
      return "nodes";
    }
    return shape instanceof Shape.Summaries ? "summaries" : "solutions";
  }

  private static List<String> columns(Shape shape) {
    if (shape instanceof Shape.Solutions solutions) {
      return solutions.variables();
    } else if (shape instanceof Shape.Paths) {
      return shape.costs() ? List.of("cost", "length") : List.of("length");
    }
    if (shape instanceof Shape.Summaries summaries) {
      return summaries.header();
    }
    return shape instanceof Shape.Nodes ? List.of("node") : List.of();
  }

  private static ShownRow shown(Shape shape, Row row) {
    List<@Nullable ShownTerm> cells = new ArrayList<>();
    if (row instanceof Row.OfPath path) {
      if (path.cost() != null) {
        cells.add(ShownTerm.of(path.cost()));
      }
      if (shape instanceof Shape.Paths) {
        cells.add(ShownTerm.of(path.length()));
      }
      return new ShownRow(
          shown(path.nodes(), row), shown(path.predicates(), row), path.backward(), cells);
    } else if (row instanceof Row.OfNode node) {
      cells.add(ShownTerm.of(node.node(), row));
    } else if (row instanceof Row.OfSolution solution) {
      for (RdfTerm term : solution.terms()) {
        cells.add(term == null ? null : ShownTerm.of(term, row));
      }
    } else if (row instanceof Row.OfSummary summary) {
      summary.nodes().forEach(node -> cells.add(ShownTerm.of(node, row)));
      if (summary.length() != null) {
        cells.add(ShownTerm.of(summary.length()));
      }
      for (AggregateFunction column : ((Shape.Summaries) shape).columns()) {
        BigDecimal value = summary.values().get(column);
        cells.add(value == null ? null : ShownTerm.of(value));
      }
    }
    return ShownRow.of(cells);
  }

  private static List<ShownTerm> shown(RdfTerm[] terms, Row row) {
    return Arrays.stream(terms).map(term -> ShownTerm.of(term, row)).toList();
  }
}
