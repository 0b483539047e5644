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
import org.rdfpath.jobs.graph.NodeSet;
import org.rdfpath.jobs.library.join.NodeTest;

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

  private final NodeSet members = new NodeSet();
  private final LongToIntFunction indexOfId;

  /** Empty if the nodes are numbered in the order of their ids. */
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
    List<HopRows> hops = new ArrayList<>();
    for (HopTable.Source source : sources) {
      hops.add(new HopRows(source, task));
    }
    List<IntArrayList> ends = hops.stream().flatMap(rows -> Stream.of(rows.from, rows.to)).toList();
    ends.forEach(column -> addAll(column, members));
    long[] ascending = members.toArray();
    this.indexOfId = members.ranks();
    int[] order = IntStream.range(0, ascending.length).toArray();
    if (layout == Layout.BY_DEGREE) {
      int[] degrees = new int[ascending.length];
      ends.forEach(column -> column.forEach(id -> degrees[indexOfId.applyAsInt(id)]++));
      IntArrays.radixSortIndirect(order, degrees, true);
    }
    this.numberOfIndex = new int[layout == Layout.BY_DEGREE ? order.length : 0];
    for (int number = 0; number < numberOfIndex.length; number++) {
      numberOfIndex[order[number]] = number;
    }
    this.ids = Arrays.stream(order).mapToLong(index -> ascending[index]).toArray();
    this.scale = new ValueScale(hops, task);
    while (!hops.isEmpty()) {
      tables.add(new RowSort(hops.remove(0), this, layout, task).table());
    }
  }

  static void addAll(IntArrayList column, NodeSet set) {
    int[] ids = column.elements();
    for (int row = 0; row < column.size(); row++) {
      set.add(ids[row]);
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
    int index = members.contains(id) ? indexOfId.applyAsInt(id) : -1;
    return index < 0 || numberOfIndex.length == 0 ? index : numberOfIndex[index];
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

  public List<HopTable> tables() {
    return tables;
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
