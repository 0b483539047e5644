package org.rdfpath.jobs.load.table;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.jobs.load.table.cells.SampleRow;

/**
 * Where a table's rows begin, and the header above them.
 *
 * @param header empty if there is none
 * @param skipLines how many lines come before the rows
 * @param titles how many rows above the header are left out
 * @param body the sample's rows
 */
record TableStart(List<String> header, int skipLines, int titles, List<SampleRow> body) {
  static final int MAX_TITLES = 10;

  /** So many rows above a header with the usual names are titles, even if they look like rows. */
  private static final int MAX_FULL_TITLES = 2;

  static final Pattern HEADER_WORD =
      Pattern.compile(
          "(?i).*[._ ](id|name)|(id|name|node|vertex|user|person|friend|follower|followee|follows"
              + "|parent|child|employee|manager|boss|supervisor|reports ?to"
              + "|sender|receiver|recipient|origin|destination|dest"
              + "|start|end|source|target|from|to|actor|movie|author|paper|citing|cited|character"
              + "|protein|gene|item|page|city|station|label|index)[_ ]?(id)?[_ ]?[12ab]?");

  /**
   * Finds the start among the rows that follow any leading comments.
   *
   * @param comment the ways to divide the last leading comment, which may be the header
   */
  static TableStart of(
      List<SampleRow> rows, List<List<String>> comment, boolean edges, TableOptions options) {
    Boolean told = options.text().header();
    TableStart headless = new TableStart(List.of(), rows.get(0).line(), 0, rows);
    if (Boolean.FALSE.equals(told)) {
      return headless;
    }
    int searched = options.text().skipLines() != null ? 1 : Math.min(rows.size(), MAX_TITLES + 1);
    for (int i = 0; i < searched; i++) {
      SampleRow row = rows.get(i);
      if (isUsual(row.cells(), edges, options.columns())) {
        return under(rows, i);
      } else if ((!edges || i >= MAX_FULL_TITLES) && row.filled() == SampleRow.usualWidth(rows)) {
        break;
      }
    }
    int width = SampleRow.usualWidth(rows);
    for (List<String> cells : comment) {
      if (cells.size() == width && isUsual(cells, edges, options.columns())) {
        return new TableStart(cells, headless.skipLines, 0, rows);
      }
    }
    int first = 0;
    while (first + 1 < searched && width > 1 && rows.get(first).filled() == 1) {
      first++;
    }
    if (first + 1 < searched && spansColumns(rows.subList(first, rows.size()))) {
      first++;
    }
    return told != null || seemsHeader(rows.subList(first, rows.size()), edges)
        ? under(rows, first)
        : headless;
  }

  /**
   * This start, with the names of {@code --columns} if they are meant for this table. The option
   * holds for all tables, so one that plainly has a header keeps it, unless {@code --header} says
   * to replace that.
   */
  TableStart named(List<SampleRow> rows, boolean edges, TableOptions options) {
    List<String> names = options.text().names();
    boolean replaces = Boolean.TRUE.equals(options.text().header());
    boolean hasOwn =
        !header.isEmpty()
            && (width() != names.size() || isUsual(header, edges, TableOptions.NONE.columns()));
    if (names.isEmpty() || (hasOwn && !replaces)) {
      return this;
    } else if (width() != names.size()) {
      throw new BadTable(
          "--columns names " + names.size() + " columns, and the table has " + width());
    }
    return replaces || titles > 0
        ? new TableStart(names, skipLines, titles, body)
        : new TableStart(names, rows.get(0).line(), 0, rows);
  }

  /** Whether the first row has merged cells, above a full row of text that is above numbers. */
  private static boolean spansColumns(List<SampleRow> rows) {
    SampleRow top = rows.get(0);
    SampleRow next = rows.get(1);
    return top.width() > 0
        && top.cells().get(top.width() - 1).isEmpty()
        && next.filled() == top.width()
        && rows.stream()
            .limit(2)
            .flatMap(row -> row.cells().stream())
            .noneMatch(Values::looksNumeric)
        && rows.size() > 2
        && rows.get(2).cells().stream().anyMatch(Values::looksNumeric)
        && top.filled() <= (top.width() + 1) / 2;
  }

  static TableStart under(List<SampleRow> rows, int header) {
    SampleRow row = rows.get(header);
    return new TableStart(row.cells(), row.end(), header, rows.subList(header + 1, rows.size()));
  }

  private static boolean isUsual(List<String> cells, boolean edges, TableOptions.Chosen chosen) {
    List<Heading> headings = Heading.all(cells);
    String named = edges ? chosen.source() : chosen.id();
    if (named != null && !Values.looksNumeric(named)) {
      return Heading.find(headings, Heading.of(named).key()) >= 0;
    }
    return edges ? !Heading.ends(headings).isEmpty() : Heading.id(headings) >= 0;
  }

  /** Whether the first row is a header, though it lacks the usual names. */
  private static boolean seemsHeader(List<SampleRow> rows, boolean edges) {
    List<String> first = rows.get(0).cells();
    if (first.isEmpty() || first.stream().anyMatch(Values::looksNumeric)) {
      return false;
    }
    List<SampleRow> rest =
        rows.stream().skip(1).filter(row -> row.width() == first.size()).toList();
    if (first.get(0).isEmpty() && countsRows(rest)) {
      return true;
    }
    // A sheet may begin with empty columns.
    int margin = (int) first.stream().takeWhile(String::isEmpty).count();
    int end = Math.min(first.size(), margin + (edges ? 2 : 1));
    List<String> keys = first.subList(margin, end);
    if (rest.stream().anyMatch(row -> !Collections.disjoint(row.cells().subList(margin, end), keys))
        || keys.stream().anyMatch(Values::isAddress)) {
      return false;
    }
    for (int column = 0; column < first.size(); column++) {
      int at = column;
      List<String> cells =
          rest.stream().map(row -> row.cells().get(at)).filter(cell -> !cell.isEmpty()).toList();
      if (!first.get(at).isEmpty()
          && 2 * cells.stream().filter(Values::looksNumeric).count() > cells.size()) {
        return true;
      }
    }
    // The properties of nodes are of little use without names.
    return (!edges && first.size() > 1)
        || keys.stream().allMatch(key -> HEADER_WORD.matcher(key).matches());
  }

  /** Whether the first column is a data frame's index: 0, 1, 2 or 1, 2, 3 and so on. */
  static boolean countsRows(List<SampleRow> rows) {
    return !rows.isEmpty()
        && IntStream.of(0, 1)
            .anyMatch(
                from ->
                    IntStream.range(0, rows.size())
                        .allMatch(
                            i -> rows.get(i).cells().indexOf(Integer.toString(from + i)) == 0));
  }

  /** Whether the first column has no header and only numbers the rows. */
  boolean hasIndex() {
    return !header.isEmpty() && header.get(0).isEmpty() && countsRows(body);
  }

  /** Whether a column has no header, and no text in the sample, as at the margins of a sheet. */
  boolean isSpare(int column) {
    return (header.isEmpty() || header.get(column).isEmpty())
        && body.stream()
            .allMatch(row -> row.width() <= column || row.cells().get(column).isEmpty());
  }

  /** Whether the header has a node's id and no ends of an edge. */
  boolean hasOnlyAnId() {
    List<Heading> headings = Heading.all(header);
    return Heading.id(headings) >= 0 && Heading.ends(headings).isEmpty();
  }

  int width() {
    return header.isEmpty() ? SampleRow.usualWidth(body) : header.size();
  }
}
