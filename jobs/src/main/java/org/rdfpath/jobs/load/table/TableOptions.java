package org.rdfpath.jobs.load.table;

import java.io.Serializable;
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

  /** How the text is written. A space as the separator stands for any run of spaces and tabs. */
  public record Text(
      @Nullable Character separator,
      @Nullable Boolean header,
      @Nullable Integer skipLines,
      @Nullable String encoding,
      @Nullable Decimal decimal,
      @Nullable String dateFormat,
      boolean quotes,
      boolean comments)
      implements Serializable {}

  /** What the user says of the columns, each by its header or its number from 1. */
  public record Chosen(
      @Nullable Shape shape,
      @Nullable String source,
      @Nullable String target,
      @Nullable String predicate,
      @Nullable String id,
      Map<String, ColumnType> types)
      implements Serializable {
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
   */
  public record Role(
      boolean edges, String edgeName, List<String> kinds, @Nullable String header, boolean shared) {
    public Role under(String line) {
      return new Role(edges, edgeName, kinds, line, shared);
    }
  }

  /** The role of the tables at one of the locations in {@link #edges}. */
  public Role edgeRole(int index) {
    return new Role(
        true,
        pick(edgeNames, index, "edge"),
        pick(edgeKinds, index, List.of("", "")),
        null,
        index < edges.size() && nodes.contains(edges.get(index)));
  }

  /** Likewise in {@link #nodes}. */
  public Role nodeRole(int index) {
    return new Role(
        false, "", List.of(pick(nodeKinds, index, "")), null, edges.contains(nodes.get(index)));
  }

  private static <T> T pick(List<T> given, int index, T otherwise) {
    return given.isEmpty() ? otherwise : given.get(Math.min(index, given.size() - 1));
  }

  /** The same options for other tables. */
  public TableOptions forTables(List<String> otherEdges, List<String> otherNodes) {
    return new TableOptions(
        otherEdges, otherNodes, edgeNames, edgeKinds, nodeKinds, undirected, text, columns);
  }

  public boolean isEmpty() {
    return edges.isEmpty() && nodes.isEmpty();
  }
}
