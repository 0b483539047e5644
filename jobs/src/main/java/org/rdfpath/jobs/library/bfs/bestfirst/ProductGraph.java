package org.rdfpath.jobs.library.bfs.bestfirst;

import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.library.cost.Charge;
import org.rdfpath.store.EdgeIds;

/**
 * The edges that a search may take, in memory and with their charges.
 *
 * <p>A hop such as {@code (flies > lands)} has several edges, called legs. A state is a node
 * together with the leg that comes next, so this is the product of the graph with the {@link Legs}.
 * With n nodes, numbered in the order of their ids, node v before leg i is state {@code i * n + v}.
 * Hops therefore begin and end at the states below n. An arc is an edge between two states.
 */
final class ProductGraph {
  /** A path has fewer than 2^31 arcs, and a double holds every whole number up to 2^53. */
  private static final double MAX_EXACT_CHARGE = 1 << 22;

  private final long[] nodes;
  private final int legs;
  private final int firstLeg;
  private final long[] edgeIds;
  private final int[] from;
  private final int[] to;
  private final int[] edges;
  private final Charge[] charges;
  private final int arcs;
  private final double[] rounded;
  private final boolean roundsExactly;
  private final Index leaving;
  private @Nullable Index arriving;

  /**
   * The arcs of each state: {@code arcs} from {@code first[state]} up to {@code first[state + 1]}.
   */
  record Index(int[] first, int[] arcs) {}

  /**
   * The first {@code arcs} entries of the arrays count; {@code edges} are indexes into {@code
   * edgeIds}.
   */
  ProductGraph(
      long[] nodes,
      Legs<?> legs,
      long[] edgeIds,
      int[] from,
      int[] to,
      int[] edges,
      Charge[] charges,
      int arcs) {
    this.nodes = nodes;
    this.legs = legs.unrolled().size();
    this.firstLeg = legs.first();
    this.edgeIds = edgeIds;
    this.from = from;
    this.to = to;
    this.edges = edges;
    this.charges = charges;
    this.arcs = arcs;
    this.leaving = index(from);
    this.rounded = new double[arcs];
    boolean whole = true;
    for (int arc = 0; arc < arcs; arc++) {
      rounded[arc] = charges[arc].rounded();
      whole &= charges[arc].amount().scale() <= 0 && rounded[arc] <= MAX_EXACT_CHARGE;
    }
    this.roundsExactly = whole;
  }

  private Index index(int[] stateOfArc) {
    int[] first = new int[states() + 2];
    for (int arc = 0; arc < arcs; arc++) {
      first[stateOfArc[arc] + 2]++;
    }
    for (int state = 2; state < first.length; state++) {
      first[state] += first[state - 1];
    }
    int[] sorted = new int[arcs];
    for (int arc = 0; arc < arcs; arc++) {
      sorted[first[stateOfArc[arc] + 1]++] = arc;
    }
    return new Index(first, sorted);
  }

  Index leaving() {
    return leaving;
  }

  Index arriving() {
    if (arriving == null) {
      arriving = index(to);
    }
    return arriving;
  }

  /** The ids of the nodes, ascending. */
  long[] nodes() {
    return nodes;
  }

  int legs() {
    return legs;
  }

  int states() {
    return nodes.length * legs;
  }

  /** The state in which the paths from a node begin. */
  int origin(int node) {
    return firstLeg * nodes.length + node;
  }

  /** The state that a path from an origin must not pass, because no hop may end at the start. */
  int forbiddenAfter(int origin) {
    return firstLeg == 0 ? Dijkstra.NONE : node(origin);
  }

  /** The number of a state's node. */
  int node(int state) {
    return state % nodes.length;
  }

  int from(int arc) {
    return from[arc];
  }

  int to(int arc) {
    return to[arc];
  }

  long edge(int arc) {
    return edgeIds[edges[arc]];
  }

  double rounded(int arc) {
    return rounded[arc];
  }

  /** Whether the charges are small whole numbers, whose sums as doubles are exact. */
  boolean roundsExactly() {
    return roundsExactly;
  }

  Charge charge(int arc) {
    return charges[arc];
  }

  /**
   * The order of ties between two arcs at one place of their paths, which may be found {@code
   * backward}.
   */
  int compare(int left, int right, boolean backward) {
    int order =
        backward
            ? Long.compare(EdgeIds.reversed(edge(left)), EdgeIds.reversed(edge(right)))
            : Long.compare(edge(left), edge(right));
    return order != 0
        ? order
        : backward
            ? Integer.compare(from[left], from[right])
            : Integer.compare(to[left], to[right]);
  }
}
