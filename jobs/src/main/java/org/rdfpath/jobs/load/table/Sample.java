package org.rdfpath.jobs.load.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.jobs.load.table.cells.SampleRow;

/**
 * The first rows of a table, by column. The header and the positions give a first guess at what the
 * columns mean, and these values confirm it, correct it or cast doubt on it.
 */
final class Sample {
  /** Enough for a node to come twice in most graphs, and few enough to cost no time. */
  private static final int ROWS = 2000;

  private static final int CELLS = 200_000;

  private final TableStart start;
  private final boolean checks;
  private final List<List<String>> rows;
  private final List<Column> columns = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  /** A sample of these rows, whose columns have the types that the options give them. */
  Sample(TableStart start, List<SampleRow> body, boolean checks, TableOptions options) {
    this.start = start;
    this.checks = checks;
    int width = start.width();
    this.rows =
        body.stream()
            .map(SampleRow::cells)
            .filter(row -> row.size() == width && !row.equals(start.header()))
            .toList();
    List<Heading> headings = new ArrayList<>(Heading.all(start.header()));
    while (headings.size() < Math.max(1, width)) {
      headings.add(Heading.of(""));
    }
    Map<Integer, ColumnType> types = types(options, headings);
    // Even an unchecked reading must not touch a column that the user leaves out.
    types.values().removeIf(type -> !checks && !type.name().equals("ignore"));
    for (int i = 0; i < headings.size(); i++) {
      int at = i;
      columns.add(
          new Column(
              i,
              headings.get(i),
              types.get(i),
              rows.stream().map(row -> row.get(at)).filter(c -> !Column.isMissing(c)).toList()));
    }
  }

  /** How many rows a sample should have. */
  static int rowsOfWidth(int width) {
    return Math.min(ROWS, CELLS / width);
  }

  /** The option holds for all tables, so only a table that is alone must have its column. */
  private Map<Integer, ColumnType> types(TableOptions options, List<Heading> headings) {
    Map<Integer, ColumnType> types = new HashMap<>();
    options
        .columns()
        .types()
        .forEach(
            (name, type) -> {
              int index = indexOf(name, headings);
              if (index >= 0) {
                types.put(index, type);
              } else if (options.edges().size() + options.nodes().size() == 1) {
                doubt(noSuchColumn("--column-type", name, headings));
              }
            });
    return types;
  }

  /** The column that an option names by its header or its number; -1 if there is none. */
  static int indexOf(String name, List<Heading> headings) {
    if (name.matches("\\d{1,6}")) {
      return Integer.parseInt(name) <= headings.size() ? Integer.parseInt(name) - 1 : -1;
    }
    int byKey = Heading.find(headings, Heading.of(name).key());
    return byKey >= 0 ? byKey : headings.stream().map(Heading::name).toList().indexOf(name);
  }

  static String noSuchColumn(String option, String name, List<Heading> headings) {
    return option
        + " names "
        + name
        + ", but the columns are "
        + IntStream.range(0, headings.size())
            .mapToObj(i -> ((i + 1) + " " + headings.get(i).name()).strip())
            .collect(joining(", "));
  }

  TableStart start() {
    return start;
  }

  /**
   * False where the first guess is to stand as it is. That is how release 1.1.0 read tables, and so
   * how the rows that it loaded are found when they are removed.
   */
  boolean checks() {
    return checks;
  }

  /** The rows that have the table's width. */
  List<List<String>> rows() {
    return rows;
  }

  List<Column> columns() {
    return columns;
  }

  List<Column> columns(Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  Column column(int index) {
    return columns.get(index);
  }

  List<Heading> headings() {
    return columns.stream().map(Column::heading).toList();
  }

  /** Whether a column is a data frame's index, also of one that was filtered or saved twice. */
  boolean isIndex(Column column) {
    String name = column.heading().name();
    return !start.header().isEmpty()
        && ((column.index() == 0 && name.isEmpty()) || name.matches("Unnamed: 0(\\.\\d)?"))
        && column.hasOnlyDigits();
  }

  void doubt(String detail) {
    doubts.add(Doubt.ofLayout(detail));
  }

  List<Doubt> doubts() {
    return List.copyOf(doubts);
  }
}
