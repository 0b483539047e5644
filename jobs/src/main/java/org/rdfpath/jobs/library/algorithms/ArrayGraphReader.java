package org.rdfpath.jobs.library.algorithms;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.LongToIntFunction;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;

/**
 * Makes an {@link ArrayGraph} of stored edges. It reads them into two columns, numbers the nodes,
 * and sorts the edges into rows. A partition of the store is sorted already, and is read on all
 * cores.
 */
final class ArrayGraphReader {
  private static final int CHUNK = 1 << 16;
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 16;

  /** With more ids in the span for each edge, a table of all those ids would be mostly gaps. */
  private static final int MAX_IDS_PER_EDGE = 8;

  private final GraphSize size;
  private final TaskRun run;
  private int[] sources;
  private int[] targets;
  private double[] weights;
  private int edges;

  ArrayGraphReader(GraphSize size, TaskRun run) {
    this.size = size;
    this.run = run;
    this.sources = new int[(int) size.edges()];
    this.targets = new int[sources.length];
    this.weights = new double[size.weighted() ? sources.length : 0];
  }

  /** The most heap that reading a graph takes, and then the graph beside {@code more} bytes. */
  static double bytes(EdgeList list, GraphSize size, double more) {
    if (size.edges() > MAX_ARRAY || size.nodes() > MAX_ARRAY) {
      return Double.POSITIVE_INFINITY;
    }
    double numbering = isDense(size) ? 4.0 * size.span().size() : 24.0 * size.nodes();
    double sorting = list instanceof EdgeList.InBlocks ? size.adjacencyBytes() : 0;
    double reading = 4.0 * size.edges() + Math.max(numbering, sorting);
    return 8.0 * size.nodes() + size.adjacencyBytes() + Math.max(reading, more);
  }

  private static boolean isDense(GraphSize size) {
    return size.span().size() <= Math.min(MAX_ARRAY, MAX_IDS_PER_EDGE * size.edges());
  }

  ArrayGraph read(EdgeList list) throws IOException {
    long[] ids = isDense(size) ? readDense(list) : readSparse(list);
    if (list instanceof EdgeList.InBlocks) {
      // Two stable counting sorts, by target and then by source.
      return withoutRepeats(byTarget(ids).reversed());
    }
    int[] first = ArrayGraph.rowStarts(sources, edges, ids.length);
    sources = new int[0];
    return trimmed(new ArrayGraph(ids, first, targets, size.weighted() ? weights : null));
  }

  /** Reads each id as its place in the span, and then closes the gaps by a table of the span. */
  private long[] readDense(EdgeList list) throws IOException {
    long least = size.span().from();
    int[] index = new int[(int) size.span().size()];
    if (list instanceof EdgeList.InStore stored) {
      Adjacency adjacency = run.store().passing(stored.edge());
      edges = sources.length;
      run.forEach(edges, CHUNK, (thread, from, to) -> copy(adjacency.cursor(), from, to, index));
      run.countInput(edges);
    } else {
      fill(
          list,
          id -> {
            index[(int) (id - least)] = 1;
            return (int) (id - least);
          });
    }
    int nodes = 0;
    for (int mark : index) {
      nodes += mark;
    }
    long[] ids = new long[nodes];
    for (int place = 0, node = 0; node < nodes; place++) {
      ids[node] = least + place;
      int mark = index[place];
      index[place] = node;
      node += mark;
    }
    if (nodes < index.length) {
      run.forEach(edges, CHUNK, (thread, from, to) -> renumber(from, to, index));
    }
    return ids;
  }

  /** Copies a range of a partition's edges. Threads may mark one node at once, as all write 1. */
  private void copy(EdgeCursor cursor, int from, int to, int[] marks) {
    long least = size.span().from();
    cursor.seekEdge(from);
    for (int edge = from; edge < to; edge++) {
      int source = (int) (cursor.from() - least);
      int target = (int) (cursor.to() - least);
      sources[edge] = source;
      targets[edge] = target;
      // A write that is not needed would take the line of memory away from the other cores.
      if ((marks[source] & marks[target]) == 0) {
        marks[source] = 1;
        marks[target] = 1;
      }
      cursor.next();
    }
  }

  private void renumber(int from, int to, int[] index) {
    for (int edge = from; edge < to; edge++) {
      sources[edge] = index[sources[edge]];
      targets[edge] = index[targets[edge]];
    }
  }

  /** Reads the edges twice: for the set of their nodes, and to look each end up in that. */
  private long[] readSparse(EdgeList list) throws IOException {
    LongOpenHashSet nodes = new LongOpenHashSet();
    list.read(
        0,
        list.units(),
        run.task(),
        (from, to, weight) -> {
          nodes.add(from);
          nodes.add(to);
        });
    nodes.remove(StoredGraph.NO_NODE);
    long[] ids = nodes.toLongArray();
    Arrays.sort(ids);
    fill(list, id -> Arrays.binarySearch(ids, id));
    return ids;
  }

  private void fill(EdgeList list, LongToIntFunction place) throws IOException {
    list.read(
        0,
        list.units(),
        run.task(),
        (from, to, weight) -> {
          sources[edges] = place.applyAsInt(from);
          if (to != StoredGraph.NO_NODE) {
            if (size.weighted()) {
              weights[edges] = weight;
            }
            targets[edges++] = place.applyAsInt(to);
          }
        });
  }

  /**
   * The reversed graph, with rows in no order and perhaps with repeats. The columns are given up.
   */
  private ArrayGraph byTarget(long[] ids) {
    int[] first = ArrayGraph.rowStarts(targets, edges, ids.length);
    int[] free = Arrays.copyOf(first, ids.length);
    int[] others = new int[edges];
    double[] moved = size.weighted() ? new double[edges] : null;
    for (int edge = 0; edge < edges; edge++) {
      int at = free[targets[edge]]++;
      others[at] = sources[edge];
      if (moved != null) {
        moved[at] = weights[edge];
      }
    }
    sources = new int[0];
    targets = sources;
    weights = new double[0];
    run.tick();
    return new ArrayGraph(ids, first, others, moved);
  }

  /** Merges equal edges, which are next to each other, in place. */
  private ArrayGraph withoutRepeats(ArrayGraph graph) {
    int[] first = graph.first();
    int[] ends = graph.targets();
    double[] sums = graph.weights();
    int kept = 0;
    for (int node = 0, edge = 0; node < graph.nodes(); node++) {
      for (int row = kept; edge < first[node + 1]; edge++) {
        boolean repeat = kept > row && ends[kept - 1] == ends[edge];
        kept += repeat ? 0 : 1;
        ends[kept - 1] = ends[edge];
        if (sums != null) {
          sums[kept - 1] = sums[edge] + (repeat ? sums[kept - 1] : 0);
        }
      }
      first[node + 1] = kept;
    }
    return trimmed(graph);
  }

  /** The graph in arrays that are no longer than its edges. */
  private static ArrayGraph trimmed(ArrayGraph graph) {
    double[] sums = graph.weights();
    return graph.edges() == graph.targets().length
        ? graph
        : new ArrayGraph(
            graph.ids(),
            graph.first(),
            Arrays.copyOf(graph.targets(), graph.edges()),
            sums == null ? null : Arrays.copyOf(sums, graph.edges()));
  }
}
