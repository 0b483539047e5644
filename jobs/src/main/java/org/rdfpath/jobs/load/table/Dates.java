package org.rdfpath.jobs.load.table;

import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.cells.Meaning;
import org.rdfpath.jobs.load.table.dates.DatePattern;
import org.rdfpath.jobs.load.table.dates.WrittenDate;
import org.rdfpath.jobs.rdf.IsoDate;
import org.rdfpath.store.term.RdfTerm;

/**
 * The meaning of a column that has dates or times, or may have some further down.
 *
 * @param type {@code date}, {@code time} or {@code datetime} if the column declares it; else empty
 * @param format what the user gave as {@code --date-format}
 * @param region where the times without a zone were taken, if the header says so
 * @param otherwise the meaning of a cell that is no date
 */
record Dates(
    String type, Order order, @Nullable String format, @Nullable ZoneId region, Meaning otherwise)
    implements Meaning {

  /** Which of the day and the month comes first, in a date such as {@code 01/02/2020}. */
  enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN;

    /** The order that an option names. */
    static Order told(@Nullable String format) {
      return TableOptions.DAY_FIRST.equals(format)
          ? DAY_FIRST
          : TableOptions.MONTH_FIRST.equals(format) ? MONTH_FIRST : UNKNOWN;
    }
  }

  @Override
  public boolean lacksValue(Cells cells, int column) {
    return type.isEmpty() ? cells.isEmpty(column) : Column.isMissing(cells.text(column));
  }

  @Override
  public RdfTerm term(String cell, Consumer<Doubt> doubts) {
    if (type.equals("time")) {
      return WrittenDate.timeOfDay(cell)
          .map(IsoDate::timeTerm)
          .orElseGet(() -> notADate(cell, doubts));
    }
    IsoDate date = byPattern(cell).orElse(null);
    if (date == null && type.isEmpty() && isPlainlyIso(cell)) {
      return otherwise.term(cell, doubts);
    } else if (date == null) {
      // A date of ISO's may also have no marks at all.
      String marked =
          type.isEmpty() || cell.length() != 8
              ? cell
              : cell.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
      date = IsoDate.parse(marked).orElse(null);
      if (date != null && type.isEmpty()) {
        return otherwise.term(cell, doubts);
      }
    }
    if (date != null) {
      return term(date);
    }
    WrittenDate written = WrittenDate.parse(cell);
    return written == null ? notADate(cell, doubts) : term(written, cell, doubts);
  }

  /** Spares the commonest dates their parsing. A time that ends in AM or PM is not ISO's. */
  private static boolean isPlainlyIso(String cell) {
    return cell.length() >= 10
        && cell.charAt(4) == '-'
        && cell.charAt(7) == '-'
        && Character.isDigit(cell.charAt(9))
        && (cell.length() == 10 || cell.charAt(10) == 'T' || cell.charAt(10) == ' ')
        && Character.isDigit(cell.charAt(cell.length() - 1));
  }

  /** A number may be anything, so it is a date only in a column that is declared to have them. */
  private Optional<IsoDate> byPattern(String cell) {
    return format == null
            || Order.told(format) != Order.UNKNOWN
            || (type.isEmpty() && cell.matches("-?\\d++(\\.\\d++)?"))
        ? Optional.empty()
        : DatePattern.parse(cell, format);
  }

  private RdfTerm term(WrittenDate written, String cell, Consumer<Doubt> doubts) {
    boolean told = Order.told(format) != Order.UNKNOWN;
    if (!written.fullYear() && !told && written.mark() != ' ' && order != Order.MONTH_FIRST) {
      return unread(cell, "has no year of four digits", doubts);
    }
    IsoDate date =
        switch (order) {
          case DAY_FIRST -> written.dayFirst();
          case MONTH_FIRST -> written.monthFirst();
          case UNKNOWN -> written.byItself();
        };
    if (date != null) {
      return term(date);
    }
    return unread(
        cell,
        order == Order.UNKNOWN
            ? "may have the day or the month first"
            : "does not have the " + (order == Order.DAY_FIRST ? "day" : "month") + " first",
        doubts);
  }

  private RdfTerm term(IsoDate date) {
    IsoDate whole = type.equals("datetime") ? date.withTime() : date;
    return (region == null ? whole : whole.orIn(region)).term();
  }

  private RdfTerm notADate(String cell, Consumer<Doubt> doubts) {
    if (!type.isEmpty()) {
      doubts.accept(
          new Doubt(
              Doubt.Kind.TYPE,
              cell
                  + " is no "
                  + type
                  + (type.equals("time") ? "" : "; --date-format says how they are written")));
    }
    return otherwise.term(cell, doubts);
  }

  private static RdfTerm unread(String cell, String reason, Consumer<Doubt> doubts) {
    doubts.accept(
        new Doubt(
            Doubt.Kind.DATE,
            cell
                + " "
                + reason
                + ", and is kept as text; give --date-format day-first, month-first or a pattern"));
    return RdfTerm.literal(cell, "", "");
  }
}
