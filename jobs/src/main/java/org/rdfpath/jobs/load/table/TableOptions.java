package org.rdfpath.jobs.load.table;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tables to load, and what the user says of them. Whatever is null is guessed for each table.
 *
 * @param edgeNames the predicate where no column gives one: none, one, or one for each of edges
 * @param edgeKinds likewise the kinds of the two ends; equal ids of two kinds are two nodes
 * @param nodeKinds none, one, or one for each of nodes
 */
public record TableOptions(
    List<String> edges,
    List<String> nodes,
    List<String> edgeNames,
    List<List<String>> edgeKinds,
    List<String> nodeKinds,
    boolean undirected,
    Text text,
    Chosen columns)
    implements Serializable {
  public static final TableOptions NONE =
      new TableOptions(
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          false,
          new Text(null, null, null, null, null, null, true, true),
          new Chosen(null, null, null, null, null, Map.of()));

  /** In place of the name of edges or a kind: that of each table's file. */
  public static final String FILE = "@file";

  /** The formats of dates that give only an order. Any other is a {@code DatePattern}. */
  public static final String DAY_FIRST = "day-first";

  public static final String MONTH_FIRST = "month-first";

  /** What a row of a table of edges holds. */
  public enum Shape {
    /** One edge. */
    LIST,
    /** A number for each node that an edge may lead to. */
    MATRIX,
    /** A node, and all that its edges lead to. */
    ADJACENCY
  }

  /** The mark before a number's fraction. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /**
   * How the text is written. A space as the separator stands for any run of spaces and tabs.
   *
   * @param names those of the columns, for a table without a header; or none
   */
  public record Text(
      @Nullable Character separator,
      @Nullable Boolean header,
      @Nullable Integer skipLines,
      @Nullable String encoding,
      @Nullable Decimal decimal,
      @Nullable String dateFormat,
      boolean quotes,
      boolean comments,
      List<String> names)
      implements Serializable {
    public Text(
        @Nullable Character separator,
        @Nullable Boolean header,
        @Nullable Integer skipLines,
        @Nullable String encoding,
        @Nullable Decimal decimal,
        @Nullable String dateFormat,
        boolean quotes,
        boolean comments) {
      this(
          separator, header, skipLines, encoding, decimal, dateFormat, quotes, comments, List.of());
    }
  }

  /** What the user says of the columns, each by its header or its number from 1. */
  public record Chosen(
      @Nullable Shape shape,
      @Nullable String source,
      @Nullable String target,
      @Nullable String predicate,
      @Nullable String id,
      Map<String, ColumnType> types,
      List<String> skipped)
      implements Serializable {
    public Chosen(
        @Nullable Shape shape,
        @Nullable String source,
        @Nullable String target,
        @Nullable String predicate,
        @Nullable String id,
        Map<String, ColumnType> types) {
      this(shape, source, target, predicate, id, types, List.of());
    }

    boolean namesEnds() {
      return source != null || target != null || predicate != null;
    }
  }

  /**
   * What the rows of a table are: nodes, or edges with this predicate unless they name one.
   *
   * @param kinds of the node, or of the source and the target; empty where none is given
   * @param header the line of a file that has only the header; null if the table has its own
   * @param shared whether their folder or archive is named for both roles, and so has both
   * @param typesItsNodes whether the kind of its nodes is also their {@code rdf:type}
   */
  public record Role(
      boolean edges,
      String edgeName,
      List<String> kinds,
      @Nullable String header,
      boolean shared,
      boolean typesItsNodes) {
    public Role under(String line) {
      return new Role(edges, edgeName, kinds, line, shared, typesItsNodes);
    }

    /** This role with the names that a table's own file gives. */
    public Role named(String edge, List<String> ownKinds, boolean types) {
      return new Role(edges, edge, ownKinds, header, shared, types);
    }
  }

  /** The role of the tables at one of the locations in {@link #edges}. */
  public Role edgeRole(int index) {
    return new Role(
        true,
        pick(edgeNames, index, "edge"),
        pick(edgeKinds, index, List.of("", "")),
        null,
        index < edges.size() && nodes.contains(edges.get(index)),
        false);
  }

  /** Likewise in {@link #nodes}. */
  public Role nodeRole(int index) {
    return new Role(
        false,
        "",
        List.of(pick(nodeKinds, index, "")),
        null,
        edges.contains(nodes.get(index)),
        false);
  }

  private static <T> T pick(List<T> given, int index, T otherwise) {
    return given.isEmpty() ? otherwise : given.get(Math.min(index, given.size() - 1));
  }

  /** The same options for other tables. */
  public TableOptions forTables(List<String> otherEdges, List<String> otherNodes) {
    return new TableOptions(
        otherEdges, otherNodes, edgeNames, edgeKinds, nodeKinds, undirected, text, columns);
  }

  /** The same options with the types of further columns. */
  public TableOptions withTypes(Map<String, ColumnType> more) {
    Map<String, ColumnType> types = new LinkedHashMap<>(columns.types);
    types.putAll(more);
    Chosen chosen =
        new Chosen(
            columns.shape,
            columns.source,
            columns.target,
            columns.predicate,
            columns.id,
            types,
            columns.skipped);
    return new TableOptions(
        edges, nodes, edgeNames, edgeKinds, nodeKinds, undirected, text, chosen);
  }

  /** Whether anything is named after its file, so that each file is a table of its own. */
  public boolean goesByFiles() {
    return edgeNames.contains(FILE)
        || nodeKinds.contains(FILE)
        || edgeKinds.stream().anyMatch(kinds -> kinds.contains(FILE));
  }

  public boolean isEmpty() {
    return edges.isEmpty() && nodes.isEmpty();
  }
}
