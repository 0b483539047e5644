package org.rdfpath.tools.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.RemovedInput;
import org.rdfpath.jobs.load.table.ColumnType;
import org.rdfpath.jobs.load.table.TableOptions;
import org.rdfpath.jobs.load.table.dates.DatePattern;
import org.rdfpath.store.error.BadInputException;
import picocli.CommandLine.Option;

/** The options that name tables of edges and nodes, and override the guesses about them. */
final class TableFlags {
  @Option(
      names = "--edges",
      paramLabel = "TABLE",
      description =
          "A table with an edge in each row, in text such as CSV, or in Parquet or Avro. Repeatable.")
  List<String> edges = new ArrayList<>();

  @Option(
      names = "--nodes",
      paramLabel = "TABLE",
      description = "A table with a node and its properties in each row. Repeatable.")
  List<String> nodes = new ArrayList<>();

  @Option(
      names = "--edge-name",
      paramLabel = "NAME",
      description =
          "The predicate where no column gives one (default: edge), or @file for the name of each table's file. Once, or once for each --edges.")
  List<String> edgeNames = new ArrayList<>();

  @Option(
      names = "--edge-kinds",
      paramLabel = "A,B",
      description =
          "The kinds of an edge's ends, such as user,movie: equal ids of two kinds are two nodes."
              + " @file takes them from names such as user_rated_movie. Once, or once for each --edges.")
  List<String> edgeKinds = new ArrayList<>();

  @Option(
      names = "--node-kind",
      paramLabel = "A",
      description =
          "The kind of a table's nodes. @file takes it from each file's name, and links the columns that are named after it, such as PersonId. Once, or once for each --nodes.")
  List<String> nodeKinds = new ArrayList<>();

  @Option(names = "--undirected", description = "Add the reverse of each edge of a table.")
  boolean undirected;

  @Option(
      names = "--separator",
      paramLabel = "S",
      description = "Between cells: comma, tab, semicolon, bar, spaces or a character.")
  @Nullable String separator;

  @Option(names = "--header", description = "A table's first row names its columns.")
  boolean header;

  @Option(names = "--no-header", description = "A table's first row is data.")
  boolean noHeader;

  @Option(
      names = "--skip-lines",
      paramLabel = "N",
      description = "Leave out a table's first lines.")
  @Nullable Integer skipLines;

  @Option(
      names = "--no-comments",
      description = "A table's lines that begin with # or %% are rows.")
  boolean noComments;

  @Option(names = "--no-quotes", description = "Quotes in a table are ordinary characters.")
  boolean noQuotes;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of tables without a byte-order mark, such as windows-1250.")
  @Nullable String encoding;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark in tables; the other one groups digits.")
  TableOptions.@Nullable Decimal decimal;

  @Option(
      names = "--date-format",
      paramLabel = "F",
      description =
          "Of dates in tables: day-first, month-first, epoch-seconds, epoch-millis, excel, or a pattern such as dd/MM/yy or %%d/%%m/%%y.")
  @Nullable String dateFormat;

  @Option(
      names = "--column-type",
      paramLabel = "C=TYPE",
      description =
          "Declare a column: string, integer, decimal, double, boolean, date, time, datetime, node, node(KIND) or ignore; with [] for several values. Repeatable.")
  List<String> columnTypes = new ArrayList<>();

  @Option(
      names = "--columns",
      paramLabel = "A,B,C",
      split = ",",
      description = "The names of the columns of a table without a header.")
  List<String> columnNames = new ArrayList<>();

  @Option(
      names = "--skip-column",
      paramLabel = "C",
      description = "Leave a column out. Repeatable.")
  List<String> skipped = new ArrayList<>();

  @Option(
      names = "--shape",
      paramLabel = "list|matrix|adjacency",
      description =
          "What a row of edges holds: one edge, a number for each node, or a node and its neighbours.")
  TableOptions.@Nullable Shape shape;

  @Option(
      names = "--source-column",
      paramLabel = "C",
      description = "Where an edge starts: a header, or a number from 1.")
  @Nullable String source;

  @Option(names = "--target-column", paramLabel = "C", description = "Where an edge ends.")
  @Nullable String target;

  @Option(names = "--predicate-column", paramLabel = "C", description = "An edge's predicate.")
  @Nullable String predicate;

  @Option(names = "--id-column", paramLabel = "C", description = "The node, in a table of nodes.")
  @Nullable String id;

  boolean namesTables() {
    return !edges.isEmpty() || !nodes.isEmpty();
  }

  /** The options of the tables to add. They must also fit those to remove. */
  TableOptions toOptions(RemovedInput removed) {
    require(!(header && noHeader), "give --header or --no-header, not both");
    require(skipLines == null || skipLines >= 0, "--skip-lines cannot be negative");
    requireOneOrEach(edgeNames, "--edge-name", edges, removed.edges(), "edges");
    requireOneOrEach(edgeKinds, "--edge-kinds", edges, removed.edges(), "edges");
    requireOneOrEach(nodeKinds, "--node-kind", nodes, removed.nodes(), "nodes");
    require(edgeNames.stream().noneMatch(String::isBlank), "--edge-name cannot be empty");
    require(
        dateFormat == null
            || List.of(TableOptions.DAY_FIRST, TableOptions.MONTH_FIRST).contains(dateFormat)
            || DatePattern.isValid(dateFormat),
        "--date-format takes day-first, month-first, epoch-seconds, epoch-millis, excel, or a pattern with a year, a month and a day such as dd/MM/yy or %d/%m/%y, not "
            + dateFormat);
    TableOptions options =
        new TableOptions(
            edges,
            nodes,
            edgeNames,
            edgeKinds.stream().map(TableFlags::kinds).toList(),
            nodeKinds,
            undirected,
            new TableOptions.Text(
                separator == null ? null : character(separator),
                (header || noHeader) ? header : null,
                skipLines,
                encoding == null ? null : charset(encoding),
                decimal,
                dateFormat,
                !noQuotes,
                !noComments,
                columnNames.stream().map(String::strip).toList()),
            new TableOptions.Chosen(shape, source, target, predicate, id, types(), skipped));
    require(
        namesTables() || removed.hasTables() || options.equals(TableOptions.NONE),
        "an option for tables is given, but no table; name one with --edges or --nodes");
    return options;
  }

  private Map<String, ColumnType> types() {
    Map<String, ColumnType> types = new LinkedHashMap<>();
    for (String declaration : columnTypes) {
      int split = declaration.lastIndexOf('=');
      Optional<ColumnType> type = ColumnType.parse(declaration.substring(split + 1));
      require(
          split > 0 && type.isPresent(),
          "--column-type takes a column and a type, as in born=date, not "
              + declaration
              + "; the types are "
              + String.join(", ", ColumnType.NAMES));
      types.put(declaration.substring(0, split).strip(), type.orElseThrow());
    }
    return types;
  }

  private static void requireOneOrEach(
      List<String> values, String option, List<String> added, List<String> removed, String kind) {
    if (values.size() > 1) {
      String problem = "give " + option + " once, or once for each --";
      require(
          values.size() == added.size() || (added.isEmpty() && !removed.isEmpty()), problem + kind);
      require(values.size() == removed.size() || removed.isEmpty(), problem + "remove-" + kind);
    }
  }

  private static List<String> kinds(String pair) {
    if (pair.equals(TableOptions.FILE)) {
      return List.of(pair, pair);
    }
    List<String> kinds = List.of(pair.strip().split("\\s*,\\s*", -1));
    require(kinds.size() == 2, "--edge-kinds takes two names, as in user,movie, not " + pair);
    return kinds;
  }

  private static char character(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "tab", "\\t" -> '\t';
      case "semicolon" -> ';';
      case "bar", "pipe" -> '|';
      case "space", "spaces" -> ' ';
      default -> {
        require(
            name.matches("[\\x00-\\x7F&&[^\"\\r\\n]]"),
            "--separator takes comma, tab, semicolon, bar, spaces or one ASCII character, not "
                + name);
        yield name.charAt(0);
      }
    };
  }

  private static String charset(String name) {
    try {
      Charset charset = Charset.forName(name);
      // Lines are found in the bytes, so a wide encoding is known by its byte-order mark alone.
      boolean wide = !new String(new byte[] {'\n'}, charset).equals("\n");
      return wide ? UTF_8.name() : charset.name();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "there is no encoding '" + name + "'; try UTF-8, windows-1252 or ISO-8859-2");
    }
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new BadInputException(problem);
    }
  }
}
