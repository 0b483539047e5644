package org.rdfpath.jobs.library.order;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.HopOrder;
import org.rdfpath.jobs.library.cost.Charge;
import org.rdfpath.store.EdgeCursor;

/**
 * Makes a {@link HopTable} of {@link HopRows}, by a counting sort on the nodes that they leave and
 * then a sort within each node. The columns of a row move together, since in a large table each
 * jump to another place is a wait for memory.
 */
final class RowSort {
  private final HopRows rows;
  private final HopGraph graph;
  private final HopGraph.Layout layout;
  private final Task task;

  /** The columns that the rows have: the node reached first, and the order's properties last. */
  private final List<IntArrayList> columns = new ArrayList<>();

  private final int width;
  private final int firstProperty;

  /** For each edge id, a cursor and the neighbours of the present node; none without statements. */
  private final EdgeCursor[] cursors;

  private final LongArrayList[] neighbours;
  private int[] packed = {};

  RowSort(HopRows rows, HopGraph graph, HopGraph.Layout layout, Task task) {
    this.rows = rows;
    this.graph = graph;
    this.layout = layout;
    this.task = task;
    columns.add(rows.to);
    Stream.of(rows.edges, rows.statements, rows.charges)
        .filter(column -> !column.isEmpty())
        .forEach(columns::add);
    this.firstProperty = columns.size();
    columns.addAll(List.of(rows.terms));
    this.width = columns.size();
    List<Long> edges = rows.source.statements() == null ? List.of() : rows.source.edges().ids();
    this.cursors =
        edges.stream().map(edge -> task.store().passing(edge).cursor()).toArray(EdgeCursor[]::new);
    this.neighbours = new LongArrayList[cursors.length];
    Arrays.setAll(neighbours, edge -> new LongArrayList());
  }

  HopTable table() {
    boolean[] has = {!rows.edges.isEmpty(), !rows.statements.isEmpty(), !rows.charges.isEmpty()};
    int[] first = pack();
    int[][] sorted = new int[width][first[graph.nodes()]];
    int size = 0;
    LongArrayList keys = new LongArrayList();
    for (int node = 0; node < graph.nodes(); node++) {
      task.tick();
      sort(node, first[node], first[node + 1], has[0], keys);
      first[node] = size;
      for (int i = 0; i < keys.size(); i++, size++) {
        int at = (int) keys.getLong(i) * width;
        for (int column = 0; column < width; column++) {
          sorted[column][size] = packed[at + column];
        }
      }
    }
    first[graph.nodes()] = size;
    int[] none = {};
    int next = 1;
    int[] edges = has[0] ? sorted[next++] : none;
    int[] statements = has[1] ? sorted[next++] : none;
    Charge[] charges =
        Arrays.stream(has[2] ? sorted[next] : none)
            .mapToObj(rows.amounts::get)
            .toArray(Charge[]::new);
    return new HopTable(
        rows.source,
        first,
        sorted[0],
        edges,
        statements,
        Arrays.copyOfRange(sorted, firstProperty, width),
        charges);
  }

  /**
   * Moves the rows of each node together, gives up the columns, and says where each node's begin.
   */
  private int[] pack() {
    int[] first = new int[graph.nodes() + 2];
    int[] from = rows.from.elements();
    int size = rows.from.size();
    for (int row = 0; row < size; row++) {
      from[row] = graph.numberOf(from[row]);
      first[from[row] + 2]++;
    }
    for (int node = 1; node < first.length; node++) {
      first[node] += first[node - 1];
    }
    for (IntArrayList column : rows.terms) {
      graph.scale().rank(column);
    }
    int[][] read = columns.stream().map(IntArrayList::elements).toArray(int[][]::new);
    packed = new int[Math.multiplyExact(size, width)];
    for (int row = 0; row < size; row++) {
      int at = first[from[row] + 1]++ * width;
      for (int column = 0; column < width; column++) {
        packed[at + column] = read[column][row];
      }
    }
    columns.add(rows.from);
    for (IntArrayList column : columns) {
      column.clear();
      column.trim();
    }
    return Arrays.copyOf(first, graph.nodes() + 1);
  }

  /**
   * Lists a node's rows that count, in order. Each key is what decides that, above the row's place.
   */
  private void sort(int node, int from, int to, boolean hasEdges, LongArrayList keys) {
    keys.clear();
    for (int edge = 0; from < to && edge < cursors.length; edge++) {
      list(graph.id(node), cursors[edge], neighbours[edge]);
    }
    for (int row = from; row < to; row++) {
      int at = row * width;
      int edge = hasEdges ? packed[at + 1] : 0;
      if (counts(at, edge)) {
        packed[at] = graph.numberOf(packed[at]);
        keys.add((long) key(at, edge) << Integer.SIZE | row);
      }
    }
    Arrays.sort(keys.elements(), 0, keys.size());
  }

  private static void list(long node, EdgeCursor cursor, LongArrayList neighbours) {
    neighbours.clear();
    for (boolean more = cursor.seek(node) && cursor.from() == node;
        more;
        more = cursor.nextOf(node)) {
      neighbours.add(cursor.to());
    }
  }

  /** A statement counts if it has its values, and the graph has its triple. */
  private boolean counts(int at, int edge) {
    for (int column = firstProperty; column < width; column++) {
      if (packed[at + column] == ValueScale.NO_VALUE) {
        task.count(requireNonNull(rows.source.statements()).notice(), 1);
        return false;
      }
    }
    return cursors.length == 0
        || Arrays.binarySearch(neighbours[edge].elements(), 0, neighbours[edge].size(), packed[at])
            >= 0;
  }

  private int key(int at, int edge) {
    if (layout == HopGraph.Layout.BY_DEGREE) {
      return packed[at] * rows.source.edges().ids().size() + edge;
    }
    HopOrder.Check check = rows.source.order().checks().get(0);
    int rank = packed[at + firstProperty + check.own()];
    return check.increasing() ? rank : -rank;
  }
}
