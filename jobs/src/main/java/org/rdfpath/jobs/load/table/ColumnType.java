package org.rdfpath.jobs.load.table;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A type that the user gives a column by an option.
 *
 * @param name one of {@link #NAMES}
 * @param list whether a cell holds several values, between semicolons
 * @param kind of a column of nodes, their kind; or empty
 */
public record ColumnType(String name, boolean list, String kind) implements Serializable {
  static final ColumnType IGNORE = new ColumnType("ignore", false);

  private static final Pattern OF_A_KIND = Pattern.compile("(?i)node\\((.+)\\)(\\[])?");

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

  public ColumnType(String name, boolean list) {
    this(name, list, "");
  }

  public static ColumnType ofNodes(String kind) {
    return new ColumnType("node", false, kind);
  }

  /**
   * Reads a type such as {@code date}, {@code string[]} or {@code node(Movie)}, also by the usual
   * other names.
   */
  public static Optional<ColumnType> parse(String text) {
    Matcher nodes = OF_A_KIND.matcher(text.strip());
    if (nodes.matches()) {
      return Optional.of(new ColumnType("node", nodes.group(2) != null, nodes.group(1).strip()));
    }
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
