package org.rdfpath.jobs.library.columns;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.Cost;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.decode.Cell;
import org.rdfpath.jobs.library.decode.Decoding;
import org.rdfpath.jobs.library.decode.PathDecoding;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Column;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;

/**
 * The columns of {@code select(…)}, and how an {@link IdRow} holds each. A row is made in four
 * steps, of which all but the first and the last may have nothing to do:
 *
 * <ol>
 *   <li>{@link MakeRows} takes the nodes, statements and numbers from a path;
 *   <li>{@link FindValues} replaces each node or statement by the values at the end of its steps;
 *   <li>{@link Evaluation} reads the terms that an aggregate or a ranking needs;
 *   <li>this decodes what is left.
 * </ol>
 *
 * @param byCost whether the query charges its paths. If not, a path's cost is its length
 */
public record Selection(List<Field> fields, boolean byCost) implements Decoding<IdRow, Row> {
  /** The most values in one cell. */
  static final int MAX_LIST = 1_000_000;

  /** A {@link Column}. Its steps, if it has any, are the planner's concern. */
  public record Field(
      String name,
      Column.Source source,
      boolean hasSteps,
      boolean all,
      @Nullable AggregateFunction aggregate)
      implements Serializable {
    public static Field of(Column column) {
      return new Field(
          column.name(),
          column.source(),
          !column.path().isEmpty(),
          column.all(),
          column.aggregate());
    }

    Cell.Kind kind() {
      return source == Column.Source.PATH
          ? Cell.Kind.PATH
          : aggregate == null && (all || source.isAlongPath()) ? Cell.Kind.LIST : Cell.Kind.VALUE;
    }

    /** Whether it reads the statements of the path's edges. */
    public boolean needsStatements() {
      return source == Column.Source.EDGES && hasSteps;
    }

    BadInputException tooLong() {
      return new BadInputException(
          "a row has more than "
              + MAX_LIST
              + " values for the column "
              + name
              + "; make its steps part of the path, and group by a result function such as count(by start)");
    }
  }

  public Shape.Table shape() {
    return new Shape.Table(
        fields.stream().map(Field::name).toList(), fields.stream().map(Field::kind).toList());
  }

  /** Whether no column has lists or paths. */
  public boolean hasSingleValues() {
    return fields.stream().allMatch(field -> field.kind() == Cell.Kind.VALUE);
  }

  /** The least that the columns need to know of the paths. */
  public Payload needs(boolean distinct) {
    Set<Column.Source> sources = fields.stream().map(Field::source).collect(Collectors.toSet());
    if (sources.contains(Column.Source.PATH)
        || sources.stream().anyMatch(Column.Source::isAlongPath)) {
      return Payload.wholePaths(Cycles.ALL);
    }
    boolean cost = sources.contains(Column.Source.COST);
    // Records that only say which nodes are reached keep the least of their costs.
    return new Payload(
        distinct && !(cost && byCost) ? Payload.Detail.PRESENCE : Payload.Detail.COUNTS,
        sources.contains(Column.Source.START),
        sources.contains(Column.Source.LENGTH) || (cost && !byCost),
        cost && byCost,
        Cycles.ALL);
  }

  @Override
  public long[] ids(IdRow row) {
    LongArrayList ids = new LongArrayList(2 * fields.size());
    for (int i = 0; i < fields.size(); i++) {
      long[] cell = row.ids()[i];
      for (long id :
          fields.get(i).source == Column.Source.PATH
              ? PathDecoding.WHOLE_PATH.ids(path(row, i))
              : cell) {
        if (id != IdRow.NONE) {
          ids.add(id);
        }
      }
    }
    return ids.toLongArray();
  }

  /** A path's cell has its start and then its hops. */
  private static EncodedPath path(IdRow row, int column) {
    long[] cell = row.ids()[column];
    BigDecimal cost = requireNonNull(row.numbers()[column]);
    return new EncodedPath(
        cell[cell.length - 1],
        cell[0],
        cell.length / 2,
        1,
        Arrays.copyOfRange(cell, 1, cell.length),
        EncodedPath.NONE,
        Cost.of(cost));
  }

  @Override
  public Row decoded(IdRow row, RdfTerm[] terms) {
    List<Cell> cells = new ArrayList<>(fields.size());
    int next = 0;
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      long[] ids = row.ids()[i];
      BigDecimal number = row.numbers()[i];
      if (field.kind() == Cell.Kind.PATH) {
        PathDecoding decoding = byCost ? PathDecoding.PATH_AND_COST : PathDecoding.WHOLE_PATH;
        cells.add(
            new Cell.OfPath(
                (Row.OfPath)
                    decoding.decoded(
                        path(row, i), Arrays.copyOfRange(terms, next, next + ids.length))));
        next += ids.length;
      } else if (field.kind() == Cell.Kind.LIST) {
        List<@Nullable RdfTerm> items = new ArrayList<>(ids.length);
        for (long id : ids) {
          items.add(id == IdRow.NONE ? null : terms[next++]);
        }
        cells.add(new Cell.Values(items));
      } else if (number != null) {
        cells.add(new Cell.Value(term(i, number)));
      } else {
        cells.add(new Cell.Value(row.term(i) == IdRow.NONE ? null : terms[next++]));
      }
    }
    return new Row.OfCells(cells, Map.of());
  }

  /** The term for a number that a column has worked out. */
  public RdfTerm term(int column, BigDecimal number) {
    Field field = fields.get(column);
    return field.source == Column.Source.LENGTH || field.aggregate == AggregateFunction.COUNT
        ? RdfTerm.literal(number.toPlainString(), RdfTerm.XSD + "integer", "")
        : Shape.decimal(number);
  }
}
