package org.rdfpath.jobs.library.rings;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Dominance;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.order.HopGraph;
import org.rdfpath.jobs.library.order.HopTable;
import org.rdfpath.jobs.library.order.InTaskSearch;

/**
 * Lists the rings of a given length through one root after another, by meeting in the middle. It
 * first goes backwards from the root for half of the hops, and notes each edge that it takes. Then
 * it goes forwards for the other half, and on only by the noted edges, which all lead home.
 *
 * <p>Where every node is a root, a ring is found only from its node of the highest degree (Chiba
 * and Nishizeki, 1985). No path then passes through a hub but from a larger one, and the work for
 * three or four hops is at most the number of edges to the power of 1.5.
 */
public final class RingFinder implements InTaskSearch.Finder {
  /** The edges turned round, and the noted ones, for each row. */
  public static final int ROW_BYTES = 16;

  /** One hop of a ring: the index of its table, and of the filter on the node that it reaches. */
  public record Leg(int table, int filter) implements Serializable {}

  /**
   * The hops of some rings as they read from the root.
   *
   * @param starts the places at which the query's path may begin: bit i for the node before leg i
   */
  public record Pass(List<Leg> legs, long starts) implements Serializable {}

  /**
   * What is asked.
   *
   * @param fromHighest whether every node is a root, so that a ring need pass only lower ones
   */
  public record Terms(
      List<Pass> passes, boolean fromHighest, Dominance dominance, boolean listsCharges)
      implements InTaskSearch.Method {
    @Override
    public HopGraph.Layout layout() {
      return HopGraph.Layout.BY_DEGREE;
    }

    @Override
    public InTaskSearch.Finder open(
        HopGraph graph, List<boolean[]> passing, Task task, Sink<EncodedPath> out) {
      return new RingFinder(this, graph, passing, task, out);
    }
  }

  private final Terms terms;
  private final Task task;
  private final Sink<EncodedPath> out;
  private final List<RingHops> passes = new ArrayList<>();
  private final List<Incoming> incoming = new ArrayList<>();
  private final HopGraph graph;

  /** For each number of hops to go, less one: each node's first noted edge, or 0 if it has none. */
  private final int[][] heads;

  private final IntArrayList[] noted;

  /**
   * The noted edges as linked lists: each one's place among the incoming edges, and the next of its
   * node. Entry 0 is unused.
   */
  private final IntArrayList placeOf = new IntArrayList();

  private final IntArrayList nextOf = new IntArrayList();

  /** The nodes of a ring are below this number. */
  private int bound;

  private RingFinder(
      Terms terms, HopGraph graph, List<boolean[]> passing, Task task, Sink<EncodedPath> out) {
    this.terms = terms;
    this.graph = graph;
    this.task = task;
    this.out = out;
    terms.passes.forEach(pass -> passes.add(new RingHops(pass, terms, graph, passing)));
    int levels = passes.stream().mapToInt(RingFinder::backwardHops).max().orElse(0);
    this.heads = new int[levels][graph.nodes()];
    this.noted = new IntArrayList[levels];
    Arrays.setAll(noted, level -> new IntArrayList());
    graph.tables().forEach(table -> incoming.add(Incoming.of(table)));
  }

  /** How many hops of a ring of some length are found backwards. */
  public static int backwardHops(int length) {
    return Math.max(1, length / 2);
  }

  private static int backwardHops(RingHops ring) {
    return backwardHops(ring.length);
  }

  @Override
  public boolean from(int root) throws IOException {
    bound = terms.fromHighest ? root : graph.nodes();
    for (RingHops ring : passes) {
      task.tick();
      HopTable leaving = ring.tables[0];
      if (leaving.first()[root] == leaving.first()[root + 1]
          || leaving.to()[leaving.first()[root]] > bound) {
        continue;
      }
      ring.nodes[0] = root;
      placeOf.size(1);
      nextOf.size(1);
      int levels = backwardHops(ring);
      noteEdgesTo(root, 0, ring);
      for (int level = 1; level < levels; level++) {
        for (int i = 0; i < noted[level - 1].size(); i++) {
          noteEdgesTo(noted[level - 1].getInt(i), level, ring);
        }
      }
      if (!noted[levels - 1].isEmpty()) {
        walk(0, 0, ring);
      }
      for (int level = 0; level < levels; level++) {
        for (int i = 0; i < noted[level].size(); i++) {
          heads[level][noted[level].getInt(i)] = 0;
        }
        noted[level].clear();
      }
    }
    return true;
  }

  /** Notes the edges to a node from which so many hops lead to the root. */
  private void noteEdgesTo(int node, int level, RingHops ring) {
    int hop = ring.length - 1 - level;
    if (!ring.passing[hop][node]) {
      return;
    }
    int root = ring.nodes[0];
    Incoming edges = incoming.get(ring.legs.get(hop).table);
    int[] head = heads[level];
    for (int at = edges.first[node], past = edges.first[node + 1];
        at < past && edges.from[at] <= bound;
        at++) {
      int from = edges.from[at];
      if ((from == root) == (hop == 0)) {
        if (head[from] == 0) {
          noted[level].add(from);
        }
        nextOf.add(head[from]);
        head[from] = placeOf.size();
        placeOf.add(at);
      }
    }
  }

  /** Takes a hop in each way, after hops whose order is broken at some places. */
  private void walk(int hop, long breaks, RingHops ring) throws IOException {
    int node = ring.nodes[hop];
    int toGo = ring.length - hop;
    if (toGo <= backwardHops(ring)) {
      int[] rows = incoming.get(ring.legs.get(hop).table).rows;
      for (int edge = heads[toGo - 1][node]; edge != 0; edge = nextOf.getInt(edge)) {
        take(hop, rows[placeOf.getInt(edge)], breaks, ring);
      }
      return;
    }
    task.tick();
    HopTable table = ring.tables[hop];
    int[] to = table.to();
    int[] meeting = toGo - 1 == backwardHops(ring) ? heads[toGo - 2] : null;
    int first = table.first()[node];
    for (int row = first, past = table.first()[node + 1]; row < past && to[row] < bound; row++) {
      if ((meeting == null || meeting[to[row]] != 0)
          && ring.passing[hop][to[row]]
          && (row == first || !table.sameEdge(row - 1, row))) {
        take(hop, row, breaks, ring);
      }
    }
  }

  private void take(int hop, int row, long earlierBreaks, RingHops ring) throws IOException {
    int to = ring.tables[hop].to()[row];
    boolean closes = hop == ring.length - 1;
    for (int i = 0; i <= hop && !closes; i++) {
      if (ring.nodes[i] == to) {
        return;
      }
    }
    ring.rows[hop] = row;
    long breaks =
        earlierBreaks | (hop > 0 ? ring.breakBefore(hop) : 0) | (closes ? ring.breakBefore(0) : 0);
    if (!ring.mayBreakAt(breaks)) {
      return;
    } else if (!closes) {
      ring.nodes[hop + 1] = to;
      walk(hop + 1, breaks, ring);
      return;
    }
    EncodedPath found = ring.path(breaks);
    if (found != null) {
      out.accept(found);
    }
  }

  /**
   * The edges of a table by the nodes that they reach: each one's first row, and where it leaves.
   */
  private record Incoming(int[] first, int[] from, int[] rows) {
    static Incoming of(HopTable table) {
      int nodes = table.first().length - 1;
      int[] first = new int[nodes + 2];
      forEachEdge(table, (node, row) -> first[table.to()[row] + 2]++);
      for (int node = 1; node < first.length; node++) {
        first[node] += first[node - 1];
      }
      Incoming edges = new Incoming(first, new int[first[nodes + 1]], new int[first[nodes + 1]]);
      forEachEdge(
          table,
          (node, row) -> {
            int at = first[table.to()[row] + 1]++;
            edges.from[at] = node;
            edges.rows[at] = row;
          });
      return edges;
    }

    private interface EdgeVisitor {
      void edge(int node, int row);
    }

    private static void forEachEdge(HopTable table, EdgeVisitor visitor) {
      int[] first = table.first();
      for (int node = 0; node + 1 < first.length; node++) {
        for (int row = first[node]; row < first[node + 1]; row++) {
          if (row == first[node] || !table.sameEdge(row - 1, row)) {
            visitor.edge(node, row);
          }
        }
      }
    }
  }
}
