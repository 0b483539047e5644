package org.rdfpath.jobs.load.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Dialect;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.jobs.load.table.cells.SampleRow;
import org.rdfpath.jobs.load.table.typed.Field;
import org.rdfpath.jobs.load.table.typed.TypedTable;

/**
 * Works out the {@link Layout} of a Parquet or Avro table. Its schema gives the header and the
 * types, and what the columns mean is guessed from its first rows just as for a table of text.
 */
public final class TypedGuess {
  private TypedGuess() {}

  /** Whether a table with these columns seems to be one of edges, where the user has not said. */
  public static boolean seemsOfEdges(List<Field> fields) {
    return fields.size() > 1 && !new TableStart(names(fields), 0, 0, List.of()).hasOnlyAnId();
  }

  /** How many rows the guess can use. */
  public static int rowsWanted(List<Field> fields) {
    return Math.max(1, Sample.rowsOfWidth(Math.max(1, fields.size())));
  }

  /** Tests whether a column has values that can be read, and that the user does not leave out. */
  public static IntPredicate columnsRead(List<Field> fields, TableOptions options) {
    Sample empty = sample(fields, List.of(), options);
    return column -> !empty.column(column).isLeftOut();
  }

  /** A complaint if an option names a column that no table with one of these headers has. */
  public static Optional<String> missingColumn(TableOptions options, List<List<String>> headers) {
    return Sample.missingColumns(options, headers.stream().map(Heading::all).toList()).stream()
        .findFirst();
  }

  private static Sample sample(List<Field> fields, List<List<String>> rows, TableOptions options) {
    List<SampleRow> body = rows.stream().map(cells -> new SampleRow(0, 0, "", cells)).toList();
    return new Sample(new TableStart(names(fields), 0, 0, body), body, true, options, fields);
  }

  /** The layout, from some of the table's rows as text. */
  public static Layout layout(
      TypedTable table,
      List<List<String>> rows,
      TableOptions.Role role,
      TableOptions options,
      @Nullable String base) {
    List<String> header = names(table.fields());
    if (options.columns().shape() == TableOptions.Shape.ADJACENCY && role.edges()) {
      throw new BadTable(
          "leave out --shape adjacency: an end that is a list gives an edge for each of its nodes");
    } else if (header.isEmpty()) {
      throw new BadTable("the table has no columns");
    } else if (header.size() == 1 && role.edges()) {
      throw new BadTable("a table of edges needs a column for each end, and this one has one");
    }
    Sample sample = sample(table.fields(), rows, options);
    Names names = Names.under(base);
    Dialect dialect = new Dialect(',', false);
    Meanings meanings =
        new Meanings(
            sample,
            names,
            Values.of(options.text().decimal(), dialect, sample),
            options.text().dateFormat(),
            Collections.emptyIterator());
    Columns columns = LayoutGuess.columns(sample, role, options, meanings);
    List<Doubt> doubts = new ArrayList<>(rows.isEmpty() ? List.of() : sample.doubts());
    List<Column> unread = sample.columns(column -> column.isLeftOut() && !column.isSkipped());
    if (!unread.isEmpty()) {
      doubts.add(leftOut(unread));
    }
    return new Layout(
            new Layout.Form(dialect, UTF_8.name(), 0, header.size(), false, header),
            columns,
            names.namespace(),
            columns.describe()
                + "; "
                + table.format().title()
                + new Remarks(sample, columns, List.of(), role, options).text(),
            doubts,
            sample.subtypes())
        .forFile(table);
  }

  private static Doubt leftOut(List<Column> columns) {
    List<Field> fields = columns.stream().map(column -> requireNonNull(column.field())).toList();
    return new Doubt(
        Doubt.Kind.COLUMN,
        fields.stream()
                .map(field -> field.name() + " (" + field.describe() + ")")
                .collect(joining(", "))
            + "; --skip-column C confirms it"
            + (fields.stream().anyMatch(field -> field.type() == Field.Type.BYTES)
                ? ", and --column-type C=string reads bytes as text"
                : ""));
  }

  private static List<String> names(List<Field> fields) {
    return fields.stream().map(Field::name).toList();
  }
}
