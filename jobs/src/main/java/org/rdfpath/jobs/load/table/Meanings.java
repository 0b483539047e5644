package org.rdfpath.jobs.load.table;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.Dates.Order;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Meaning;
import org.rdfpath.jobs.load.table.dates.DatePattern;
import org.rdfpath.jobs.load.table.dates.WrittenDate;
import org.rdfpath.jobs.load.table.typed.Field;

/** Gives each column of a table its {@link Meaning}, by its declared type and by its values. */
final class Meanings {
  private final Sample sample;
  private final Names names;
  private final Values values;
  private final @Nullable String format;

  /** For each column of dates, the orders that some value of it allows alone. */
  private final Map<Integer, Set<Order>> shown = new HashMap<>();

  private final Set<String> remarks = new TreeSet<>();

  /** The rows after the sample are read only until each column's dates have shown their order. */
  Meanings(
      Sample sample,
      Names names,
      Values values,
      @Nullable String format,
      Iterator<List<String>> laterRows) {
    this.sample = sample;
    this.names = names;
    this.values = values;
    this.format = format;
    if (!sample.checks() || format != null) {
      return;
    }
    for (Column column : sample.columns(column -> column.mostly(Meanings::needsAnOrder))) {
      shown.put(column.index(), EnumSet.noneOf(Order.class));
    }
    sample.rows().forEach(this::look);
    while (shown.containsValue(Set.of()) && laterRows.hasNext()) {
      look(laterRows.next());
    }
  }

  private static boolean needsAnOrder(String cell) {
    WrittenDate date = WrittenDate.parse(cell);
    return date != null && date.mark() != ' ' && !date.mayBeAVersion();
  }

  private void look(List<String> row) {
    shown.forEach(
        (index, orders) -> {
          WrittenDate date =
              row.size() == sample.columns().size() ? WrittenDate.parse(row.get(index)) : null;
          if (date != null && (date.dayFirst() == null || date.monthFirst() == null)) {
            // 23/11/20 may also have the year first, and no later row can rule that out.
            orders.add(
                date.dayFirst() == null
                    ? Order.MONTH_FIRST
                    : date.fullYear() ? Order.DAY_FIRST : Order.UNKNOWN);
          }
        });
  }

  Names names() {
    return names;
  }

  /** How numbers are written, going by the whole table. */
  Values values() {
    return values;
  }

  /** The meaning of a column of properties. */
  Meaning of(Column column) {
    ColumnType told = column.told();
    String type = told != null ? told.name() : column.heading().type();
    Values own = sample.checks() ? values.in(column) : values;
    Field field = column.field();
    if (field != null
        && told == null
        && !(field.type() == Field.Type.STRING && type.matches(".*(date|time|bool).*"))) {
      return new TypedValues(field.type());
    } else if (field != null && type.equals("string")) {
      return new TypedValues(Field.Type.STRING);
    } else if (type.equals("string") || type.equals("char")) {
      return Values.TEXT;
    } else if (sample.checks() && type.matches("(local)?(date|time|datetime)")) {
      return dates(column, type.replace("local", ""), own);
    } else if (told != null) {
      return type.equals("node") ? nodes(column, told.kind()) : new Declared(type, own);
    } else if (type.startsWith("bool")) {
      return own.withBooleans();
    }
    boolean mayHaveDates =
        sample.checks() && (column.values().isEmpty() || column.mostly(this::isDate));
    if (mayHaveDates) {
      return dates(column, "", own);
    }
    return sample.checks() && column.mostly(Values::looksNumeric)
        ? new MostlyNumbers(own, column.option())
        : own;
  }

  private Meaning nodes(Column column, String kind) {
    return column.isStoredWithFractions()
        ? new NumberedNames(names.within(kind), true, "")
        : names.within(kind);
  }

  /** Whether a cell is a date that an undeclared column does not simply keep as text. */
  private boolean isDate(String cell) {
    if (format != null
        && Order.told(format) == Order.UNKNOWN
        && DatePattern.parse(cell, format).isPresent()) {
      return true;
    }
    WrittenDate date = WrittenDate.parse(cell);
    // Versions are seldom written with leading zeros, as in 01.06.21.
    return date != null && (!date.mayBeAVersion() || cell.matches("\\d\\d\\.\\d\\d\\..*"));
  }

  private Dates dates(Column column, String type, Values otherwise) {
    Order order = format != null ? Order.told(format) : order(column);
    if (format == null && order != Order.UNKNOWN) {
      remarks.add(order == Order.DAY_FIRST ? ", day-first dates" : ", month-first dates");
    }
    String region = column.heading().option("timezone");
    try {
      return new Dates(type, order, format, region.isEmpty() ? null : ZoneId.of(region), otherwise);
    } catch (DateTimeException e) {
      throw new BadTable("the header of " + column.title() + " names no known zone: " + region);
    }
  }

  /** By the column's own values, or else by those of the others. */
  private Order order(Column column) {
    Set<Order> orders = EnumSet.noneOf(Order.class);
    orders.addAll(shown.getOrDefault(column.index(), Set.of()));
    if (orders.isEmpty() && (shown.containsKey(column.index()) || column.values().isEmpty())) {
      shown.values().forEach(orders::addAll);
    }
    if (orders.remove(Order.UNKNOWN) && orders.contains(Order.MONTH_FIRST)) {
      return Order.UNKNOWN;
    }
    return orders.size() == 1 ? orders.iterator().next() : Order.UNKNOWN;
  }

  /** What was guessed of the values, for the line that says how the table was read. */
  String describe() {
    return (values.shown() ? ", decimal commas" : "") + String.join("", remarks);
  }
}
