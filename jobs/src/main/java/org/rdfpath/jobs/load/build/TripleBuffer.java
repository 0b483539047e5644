package org.rdfpath.jobs.load.build;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.graphs.GraphSet;

/**
 * Triples in three arrays, which a radix sort orders with no object for any of them. A fourth
 * array, of their graphs, is made when the first is not in the unnamed graph.
 */
final class TripleBuffer {
  /** Four numbers, and as many spare. */
  static final int TRIPLE_BYTES = 8 * Long.BYTES;

  private static final int EDGE = 0;
  private static final int FROM = 1;
  private static final int TO = 2;
  private static final int GRAPH = 3;
  private static final int MAX_DIGIT_BITS = 11;

  private long[][] columns;
  private long[][] spare;

  /** Each less {@link IdTriple#ANY_GRAPH}, since the sort takes no negative number. */
  private long @Nullable [] graphs;

  private long @Nullable [] spareGraphs;
  private int size;

  TripleBuffer(int capacity) {
    this.columns = new long[3][capacity];
    this.spare = new long[3][capacity];
  }

  void add(long edge, long from, long to, long graph) {
    if (graphs == null && graph != GraphSet.UNNAMED) {
      graphs = new long[columns[EDGE].length];
      Arrays.fill(graphs, 0, size, GraphSet.UNNAMED - IdTriple.ANY_GRAPH);
    }
    if (graphs != null) {
      graphs[size] = graph - IdTriple.ANY_GRAPH;
    }
    columns[EDGE][size] = edge;
    columns[FROM][size] = from;
    columns[TO][size++] = to;
  }

  boolean isFull() {
    return size == columns[EDGE].length;
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
    graphs = null;
  }

  IdTriple get(int row) {
    return new IdTriple(columns[EDGE][row], columns[FROM][row], columns[TO][row], graph(row));
  }

  private long graph(int row) {
    return graphs == null ? GraphSet.UNNAMED : graphs[row] + IdTriple.ANY_GRAPH;
  }

  void copy(int from, int to, TripleBlock.Packer out) throws IOException {
    for (int row = from; row < to; row++) {
      out.add(columns[EDGE][row], columns[FROM][row], columns[TO][row], graph(row));
    }
  }

  /** Puts the triples in the order of a partition's rows. */
  void sort() {
    if (graphs != null) {
      sortBy(GRAPH);
    }
    sortBy(TO);
    sortBy(FROM);
    sortBy(EDGE);
  }

  /**
   * Turns sorted triples into the sorted rows of the other copy. One column is in order already.
   */
  void reverse() {
    graphs = null;
    columns = new long[][] {columns[EDGE], columns[TO], columns[FROM]};
    for (int row = 0; row < size; row++) {
      columns[EDGE][row] = EdgeIds.reversed(columns[EDGE][row]);
    }
    sortBy(FROM);
    sortBy(EDGE);
  }

  /** Rows that are equal in this column keep their order. */
  private void sortBy(int column) {
    long differing = 0;
    long[] keys = column(column);
    for (int row = 1; row < size; row++) {
      differing |= keys[row] ^ keys[0];
    }
    int low = Long.numberOfTrailingZeros(differing);
    int bits = Long.SIZE - Long.numberOfLeadingZeros(differing) - low;
    int passes = (bits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
    for (int pass = 0; pass < passes; pass++) {
      int digitBits = (bits + passes - 1) / passes;
      sortByDigit(column(column), low + pass * digitBits, (1 << digitBits) - 1);
    }
  }

  private long[] column(int column) {
    return column == GRAPH ? requireNonNull(graphs) : columns[column];
  }

  private void sortByDigit(long[] keys, int shift, int mask) {
    int[] starts = new int[mask + 2];
    for (int row = 0; row < size; row++) {
      starts[((int) (keys[row] >>> shift) & mask) + 1]++;
    }
    for (int digit = 1; digit <= mask; digit++) {
      starts[digit] += starts[digit - 1];
    }
    long[][] source = columns;
    columns = spare;
    spare = source;
    long[] edges = source[EDGE];
    long[] froms = source[FROM];
    long[] tos = source[TO];
    long[] sortedEdges = columns[EDGE];
    long[] sortedFroms = columns[FROM];
    long[] sortedTos = columns[TO];
    long[] unsortedGraphs = graphs;
    long[] sortedGraphs =
        unsortedGraphs == null ? null : spareGraphs != null ? spareGraphs : new long[edges.length];
    for (int row = 0; row < size; row++) {
      int place = starts[(int) (keys[row] >>> shift) & mask]++;
      sortedEdges[place] = edges[row];
      sortedFroms[place] = froms[row];
      sortedTos[place] = tos[row];
      if (sortedGraphs != null && unsortedGraphs != null) {
        sortedGraphs[place] = unsortedGraphs[row];
      }
    }
    if (sortedGraphs != null) {
      graphs = sortedGraphs;
      spareGraphs = unsortedGraphs;
    }
  }
}
