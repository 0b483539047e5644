package org.rdfpath.jobs.library.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.HopOrder;
import org.rdfpath.jobs.graph.NodeSet;
import org.rdfpath.jobs.library.cost.Charge;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.store.EdgeCursor;

/**
 * The edges of some hops in one task's memory: a {@link HopTable} for each, over one numbering of
 * their nodes from 0.
 */
public final class HopGraph {
  /** How the nodes are numbered, and the rows of a node sorted. */
  public enum Layout {
    /** Nodes in the dictionary's order; rows in the order of the hop's first check. */
    BY_VALUE,
    /** Nodes by their number of rows, the fewest first; rows by the edge that they are about. */
    BY_DEGREE
  }

  private final Layout layout;
  private final Task task;
  private final NodeSet members = new NodeSet();
  private final LongToIntFunction indexOfId;
  private final int[] numberOfIndex;
  private final long[] ids;
  private final ValueScale scale;
  private final List<HopTable> tables = new ArrayList<>();

  /**
   * Reads the hops.
   *
   * @throws ArithmeticException if their values do not fit on one {@link ValueScale}
   */
  public HopGraph(List<HopTable.Source> sources, Layout layout, Task task) throws IOException {
    this.layout = layout;
    this.task = task;
    List<HopRows> hops = new ArrayList<>();
    for (HopTable.Source source : sources) {
      hops.add(new HopRows(source, task));
    }
    List<IntArrayList> ends = hops.stream().flatMap(rows -> Stream.of(rows.from, rows.to)).toList();
    ends.forEach(column -> column.forEach(id -> members.add(id)));
    long[] ascending = members.toArray();
    this.indexOfId = members.ranks();
    int[] degrees = new int[ascending.length];
    for (IntArrayList column : ends) {
      int[] nodes = column.elements();
      for (int row = 0; row < column.size(); row++) {
        nodes[row] = indexOfId.applyAsInt(nodes[row]);
        degrees[nodes[row]]++;
      }
    }
    int[] order = IntStream.range(0, ascending.length).toArray();
    this.numberOfIndex = order.clone();
    if (layout == Layout.BY_DEGREE) {
      IntArrays.radixSortIndirect(order, degrees, true);
      for (int number = 0; number < order.length; number++) {
        numberOfIndex[order[number]] = number;
      }
      ends.forEach(column -> column.replaceAll((int index) -> numberOfIndex[index]));
    }
    this.ids = Arrays.stream(order).mapToLong(index -> ascending[index]).toArray();
    this.scale = new ValueScale(hops, task);
    while (!hops.isEmpty()) {
      tables.add(table(hops.remove(0)));
    }
  }

  /** Sorts the rows by a counting sort on the nodes that they leave, and then within each node. */
  private HopTable table(HopRows rows) {
    for (IntArrayList column : rows.terms) {
      column.replaceAll((int term) -> scale.rankOf(term));
    }
    int[] first = new int[ids.length + 1];
    rows.from.forEach(node -> first[node + 1]++);
    Arrays.parallelPrefix(first, Integer::sum);
    // Each key is what a row is sorted by, above the row's number.
    long[] keys = new long[rows.size()];
    int[] next = first.clone();
    for (int row = 0; row < keys.length; row++) {
      keys[next[rows.from.getInt(row)]++] = (long) key(rows, row) << Integer.SIZE | row;
    }
    int size = 0;
    Asserted asserted = new Asserted(rows);
    for (int node = 0; node < ids.length; node++) {
      task.tick();
      int from = first[node];
      first[node] = size;
      Arrays.sort(keys, from, next[node]);
      for (int at = from; at < next[node]; at++) {
        keys[size] = keys[at];
        size += asserted.counts(node, (int) keys[at]) ? 1 : 0;
      }
    }
    first[ids.length] = size;
    int count = size;
    return new HopTable(
        rows.source,
        first,
        gather(rows.to, keys, count),
        gather(rows.edges, keys, count),
        gather(rows.statements, keys, count),
        Arrays.stream(rows.terms).map(column -> gather(column, keys, count)).toArray(int[][]::new),
        Arrays.stream(keys, 0, rows.charges.isEmpty() ? 0 : count)
            .mapToObj(key -> rows.charges.get((int) key))
            .toArray(Charge[]::new));
  }

  private int key(HopRows rows, int row) {
    if (layout == Layout.BY_DEGREE) {
      return rows.to.getInt(row) * rows.source.edges().ids().size() + rows.edge(row);
    }
    HopOrder.Check check = rows.source.order().checks().get(0);
    int rank = rows.terms[check.own()].getInt(row);
    return check.increasing() ? rank : -rank;
  }

  private static int[] gather(IntArrayList column, long[] keys, int size) {
    int[] read = column.elements();
    int[] sorted = new int[column.isEmpty() ? 0 : size];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = read[(int) keys[i]];
    }
    return sorted;
  }

  /** Tells the statements that count: those that have values, and whose triple the graph has. */
  private final class Asserted {
    private final HopRows rows;
    private final EdgeCursor[] cursors;

    /** For each edge id and node, the last node that was found to have an edge to it, plus one. */
    private final int[][] reachedFrom;

    private int marked = -1;

    Asserted(HopRows rows) {
      this.rows = rows;
      List<Long> edges = rows.source.statements() == null ? List.of() : rows.source.edges().ids();
      this.cursors =
          edges.stream()
              .map(edge -> task.store().adjacency(edge).cursor())
              .toArray(EdgeCursor[]::new);
      this.reachedFrom = new int[cursors.length][ids.length];
    }

    boolean counts(int node, int row) {
      StatementRows statements = rows.source.statements();
      if (statements == null) {
        return true;
      }
      for (IntArrayList column : rows.terms) {
        if (column.getInt(row) == ValueScale.NO_VALUE) {
          task.count(statements.notice(), 1);
          return false;
        }
      }
      for (int edge = 0; node != marked && edge < cursors.length; edge++) {
        EdgeCursor cursor = cursors[edge];
        for (boolean more = cursor.seek(ids[node]) && cursor.from() == ids[node];
            more;
            more = cursor.nextOf(ids[node])) {
          int reached = numberOf(cursor.to());
          if (reached >= 0) {
            reachedFrom[edge][reached] = node + 1;
          }
        }
      }
      marked = node;
      return reachedFrom[rows.edge(row)][rows.to.getInt(row)] == node + 1;
    }
  }

  public int nodes() {
    return ids.length;
  }

  public long id(int node) {
    return ids[node];
  }

  /** The number of a node, or -1 if it has no edge here. */
  public int numberOf(long id) {
    return members.contains(id) ? numberOfIndex[indexOfId.applyAsInt(id)] : -1;
  }

  /** The nodes that pass a test which reads no file. */
  public boolean[] passing(NodeTest test) {
    boolean[] passing = new boolean[ids.length];
    for (int node = 0; node < ids.length; node++) {
      passing[node] = test.test(ids[node]);
    }
    return passing;
  }

  public HopTable table(int hop) {
    return tables.get(hop);
  }

  public ValueScale scale() {
    return scale;
  }

  /** The values of a row's properties. */
  public BigDecimal[] values(HopTable table, int row) {
    BigDecimal[] values = new BigDecimal[table.ranks().length];
    Arrays.setAll(values, i -> scale.exact(table.ranks()[i][row]));
    return values;
  }
}
