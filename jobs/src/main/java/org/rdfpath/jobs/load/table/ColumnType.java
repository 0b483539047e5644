package org.rdfpath.jobs.load.table;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A type that the user gives a column by an option.
 *
 * @param name one of {@link #NAMES}
 * @param list whether a cell holds several values, between semicolons
 */
public record ColumnType(String name, boolean list) implements Serializable {
  public static final List<String> NAMES =
      List.of(
          "string",
          "integer",
          "decimal",
          "double",
          "boolean",
          "date",
          "time",
          "datetime",
          "node",
          "ignore");

  /** Reads a type such as {@code date} or {@code string[]}, also by the usual other names. */
  public static Optional<ColumnType> parse(String text) {
    String written = text.strip().toLowerCase(Locale.ROOT).replaceAll("^xsd:|\\[]$", "");
    String name =
        switch (written) {
          case "text" -> "string";
          case "int", "long" -> "integer";
          case "float" -> "double";
          case "bool" -> "boolean";
          case "timestamp" -> "datetime";
          default -> written;
        };
    return Optional.of(new ColumnType(name, text.strip().endsWith("[]")))
        .filter(type -> NAMES.contains(name));
  }
}
