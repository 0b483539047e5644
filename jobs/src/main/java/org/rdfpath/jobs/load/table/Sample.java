package org.rdfpath.jobs.load.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.jobs.load.table.cells.SampleRow;
import org.rdfpath.jobs.load.table.typed.Field;

/**
 * The first rows of a table, by column. The header and the positions give a first guess at what the
 * columns mean, and these values confirm it, correct it or cast doubt on it.
 */
final class Sample {
  /** Enough for a node to come twice in most graphs, and few enough to cost no time. */
  private static final int ROWS = 2000;

  private static final int CELLS = 200_000;

  private static final int MAX_SUBTYPES = 50;

  private final TableStart start;
  private final boolean checks;
  private final List<List<String>> rows;
  private final List<Column> columns = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  /**
   * A sample of these rows, whose columns have the types that the options give them.
   *
   * @param fields the columns of a typed table; none for one of text
   */
  Sample(
      TableStart start,
      List<SampleRow> body,
      boolean checks,
      TableOptions options,
      List<Field> fields) {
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
    // The options hold for all tables, so only a table that is alone must have their columns.
    if (fields.isEmpty()
        && options.edges().size() + options.nodes().size() == 1
        && !options.goesByFiles()) {
      missingColumns(options, List.of(headings)).forEach(this::doubt);
    }
    // Even an unchecked reading must not touch a column that the user leaves out.
    types.values().removeIf(type -> !checks && !type.name().equals("ignore"));
    for (int i = 0; i < headings.size(); i++) {
      int at = i;
      columns.add(
          new Column(
              i,
              headings.get(i),
              types.get(i),
              fields.isEmpty() ? null : fields.get(i),
              rows.stream().map(row -> row.get(at)).filter(c -> !Column.isMissing(c)).toList()));
    }
  }

  /** How many rows a sample should have. */
  static int rowsOfWidth(int width) {
    return Math.min(ROWS, CELLS / width);
  }

  /** The types that the options give to columns. */
  static Map<Integer, ColumnType> types(TableOptions options, List<Heading> headings) {
    Map<Integer, ColumnType> types = new HashMap<>();
    options
        .columns()
        .types()
        .forEach(
            (name, type) -> indexesOf(name, headings).forEach(index -> types.put(index, type)));
    for (String name : options.columns().skipped()) {
      indexesOf(name, headings).forEach(index -> types.put(index, ColumnType.IGNORE));
    }
    return types;
  }

  /** A complaint for each column that an option names, and that none of some tables has. */
  static List<String> missingColumns(TableOptions options, List<List<Heading>> tables) {
    List<String> complaints = new ArrayList<>();
    BiConsumer<String, String> check =
        (option, name) -> {
          if (tables.stream().allMatch(headings -> indexesOf(name, headings).isEmpty())) {
            complaints.add(
                tables.size() == 1
                    ? noSuchColumn(option, name, tables.get(0))
                    : option + " names " + name + ", but no table has such a column");
          }
        };
    options.columns().types().keySet().forEach(name -> check.accept("--column-type", name));
    options.columns().skipped().forEach(name -> check.accept("--skip-column", name));
    return complaints;
  }

  /** The column that an option names, or else all fields of the struct that it names. */
  private static List<Integer> indexesOf(String name, List<Heading> headings) {
    int index = indexOf(name, headings);
    return index >= 0
        ? List.of(index)
        : IntStream.range(0, headings.size())
            .filter(i -> headings.get(i).name().startsWith(name + "."))
            .boxed()
            .toList();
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

  /** The headings, with none for a column that the user leaves out, so that no guess takes it. */
  List<Heading> keptHeadings() {
    return columns.stream()
        .map(column -> column.isSkipped() ? Heading.of("") : column.heading())
        .toList();
  }

  /** The few values of a column such as {@code type}, which say what sort of node a row is. */
  List<String> subtypes() {
    int column = Heading.find(headings(), "type", "kind", ":label", "~label", "label");
    Set<String> values = column < 0 ? Set.of() : column(column).distinct();
    return values.size() > MAX_SUBTYPES ? List.of() : List.copyOf(values);
  }

  /** Whether a column is a data frame's index, also of one that was filtered or saved twice. */
  boolean isIndex(Column column) {
    String name = column.heading().name();
    return !start.header().isEmpty()
        && ((column.index() == 0 && name.isEmpty())
            || name.matches("Unnamed: 0(\\.\\d)?|__index_level_0__"))
        && column.hasOnlyDigits();
  }

  void doubt(String detail) {
    doubts.add(Doubt.ofLayout(detail));
  }

  List<Doubt> doubts() {
    return List.copyOf(doubts);
  }
}
