package org.rdfpath.tools.format.flat;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.term.NTriples;
import org.rdfpath.tools.format.print.Printer;

/** Prints a flat row as a JSON object, with a member for every column. */
record FlatJson(List<FlatColumn> columns) implements Printer.Factory<FlatRow> {
  @Override
  public Printer<FlatRow> open(Task task) {
    return (out, row) -> out.append(object(row).getBytes(UTF_8));
  }

  private String object(FlatRow row) {
    StringJoiner members = new StringJoiner(", ", "{", "}");
    for (FlatColumn column : columns) {
      String value =
          column.list()
              ? array(column, row.cells().get(column.index()))
              : value(column, row.value(column.index()));
      members.add(quoted(column.name()) + ": " + value);
    }
    return members.toString();
  }

  private static String array(FlatColumn column, List<@Nullable String> texts) {
    StringJoiner items = new StringJoiner(", ", "[", "]");
    texts.forEach(text -> items.add(value(column, text)));
    return items.toString();
  }

  private static String value(FlatColumn column, @Nullable String text) {
    if (text == null) {
      return "null";
    }
    return switch (column.type()) {
      case BOOLEAN -> Boolean.toString(column.asBoolean(text));
      case LONG, DECIMAL -> new BigDecimal(text).toPlainString();
      case DOUBLE -> {
        // JSON has no number for NaN and the infinities.
        double number = column.asDouble(text);
        yield Double.isFinite(number) ? Double.toString(number) : quoted(Double.toString(number));
      }
      case DATE, TIMESTAMP, INSTANT, STRING -> quoted(text);
    };
  }

  private static String quoted(String text) {
    return NTriples.appendQuoted(new StringBuilder(), text).toString();
  }
}
