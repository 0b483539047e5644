package org.rdfpath.jobs.load.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rdfpath.jobs.load.table.cells.EndWords;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.jobs.load.table.cells.SampleRow;
import org.rdfpath.jobs.load.table.dates.WrittenDate;

/** Checks the guess at a table's header against the rows below it. */
final class HeaderCheck {
  /** What DuckDB, R, Spark and Polars call columns that were given no names. */
  private static final Pattern DEFAULT_NAME = Pattern.compile("(col|column_?|V|X|_c)\\d");

  private static final Pattern OF_TRIPLES =
      Pattern.compile(
          "(?i)\\??s \\??p \\??o|h r t|(subj|head|entity|node|source)\\w* (rel|pred|prop)\\w* \\D\\w*");
  private static final Pattern OF_AN_EDGE = Pattern.compile("(?i)(edge|link|rel|row)[ _]?id");

  private final List<String> top;
  private final List<SampleRow> below;

  private HeaderCheck(List<String> top, List<SampleRow> below) {
    this.top = top;
    this.below = below.stream().filter(row -> row.width() > 0).toList();
  }

  /** The guess, or a better start among the same rows. */
  static TableStart of(TableStart guess, List<SampleRow> rows, TableOptions options) {
    boolean headless = guess.header().isEmpty();
    boolean inComment = !headless && guess.body().size() == rows.size();
    if (inComment || Boolean.FALSE.equals(options.text().header())) {
      return guess;
    }
    // A title has one cell.
    int titles = (int) rows.stream().takeWhile(row -> row.filled() == 1).count();
    int at =
        headless
            ? (titles < Math.min(rows.size(), TableStart.MAX_TITLES) ? titles : 0)
            : guess.titles();
    TableStart under = TableStart.under(rows, at);
    HeaderCheck check = new HeaderCheck(under.header(), under.body());
    if (check.top.isEmpty() || check.below.isEmpty()) {
      return guess;
    } else if (check.lacksRowNames(rows.get(at).text().startsWith("\""))) {
      List<String> header = new ArrayList<>(under.header());
      header.add(0, "");
      return new TableStart(header, under.skipLines(), under.titles(), under.body());
    } else if (SampleRow.usualWidth(check.below) != check.top.size()) {
      return guess;
    } else if (headless) {
      boolean matrix = options.columns().shape() == TableOptions.Shape.MATRIX;
      return check.isHeader(matrix) ? under : guess;
    }
    return options.text().header() == null && at == 0 && check.isData()
        ? new TableStart(List.of(), rows.get(0).line(), 0, rows)
        : guess;
  }

  /** R's write.table gives the column of the rows' names no header, not even an empty one. */
  private boolean lacksRowNames(boolean quoted) {
    List<String> names = column(0);
    if (SampleRow.usualWidth(below) != top.size() + 1
        || below.stream().anyMatch(row -> row.width() <= top.size())
        || new HashSet<>(names).size() < names.size()
        || top.stream().anyMatch(Values::looksNumeric)) {
      return false;
    }
    return (quoted && below.stream().allMatch(row -> row.text().startsWith("\"")))
        || (TableStart.countsRows(below) && names.get(0).equals("1"))
        || (top.size() > 2 && top.containsAll(names) && isAboveNumbers());
  }

  private boolean isHeader(boolean ofMatrix) {
    List<String> rest = top.subList(1, top.size());
    boolean words = rest.stream().noneMatch(HeaderCheck::isNumberOrNone);
    boolean emptyCorner = top.get(0).isEmpty() && !rest.contains("") && !column(0).contains("");
    if (emptyCorner
        || (words
            && rest.size() > 1
            && isAboveNumbers()
            && (ofMatrix || rest.containsAll(column(0))))) {
      return true;
    }
    Set<String> cells = new HashSet<>();
    below.forEach(row -> cells.addAll(row.cells()));
    if (top.stream().anyMatch(cell -> !Values.looksNumeric(cell) && cells.contains(cell))) {
      return false;
    }
    return !EndWords.in(Heading.all(top)).isEmpty()
        || OF_TRIPLES.matcher(String.join(" ", top)).matches()
        || OF_AN_EDGE.matcher(top.get(0)).matches()
        || hasDefaultNames(cells)
        || (words && (hasCommonWords() || isAboveDates()));
  }

  private static boolean isNumberOrNone(String cell) {
    return Values.looksNumeric(cell) || Column.isMissing(cell);
  }

  /** Whether all columns but the first have only numbers. */
  private boolean isAboveNumbers() {
    return below.stream()
        .allMatch(row -> row.cells().stream().skip(1).allMatch(HeaderCheck::isNumberOrNone));
  }

  /** {@code V1,V2} is a header, unless the nodes below it are called {@code V3} and so on. */
  private boolean hasDefaultNames(Set<String> cells) {
    String stem = top.get(0).replaceAll("\\d", "");
    return top.stream().allMatch(DEFAULT_NAME.asMatchPredicate())
        && cells.stream().noneMatch(cell -> cell.replaceAll("\\d", "").equals(stem));
  }

  private boolean hasCommonWords() {
    long common =
        top.stream()
            .filter(
                cell -> !cell.matches(".*\\d") && TableStart.HEADER_WORD.matcher(cell).matches())
            .count();
    return top.size() > 2 && 2 * common > top.size();
  }

  private boolean isAboveDates() {
    return top.stream().noneMatch(WrittenDate::isAnyDate)
        && IntStream.range(0, top.size())
            .anyMatch(i -> hasDates(i) && top.get(i).chars().noneMatch(Character::isDigit));
  }

  /** Whether the supposed header has a date above dates. */
  private boolean isData() {
    return IntStream.range(0, top.size())
        .anyMatch(i -> WrittenDate.isAnyDate(top.get(i)) && hasDates(i));
  }

  private List<String> column(int index) {
    return below.stream()
        .filter(row -> row.width() > index)
        .map(row -> row.cells().get(index))
        .toList();
  }

  private boolean hasDates(int index) {
    return 2 * column(index).stream().filter(WrittenDate::isAnyDate).count() > below.size();
  }
}
