package org.rdfpath.jobs.graph;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rdfpath.store.EdgeIds;

/** When a path may come back to where it has been. */
public enum Cycles {
  /** Always. */
  ALL,
  /** To a node, if the loop since its latest visit has two or more different edges. */
  EDGES,
  /** Never. */
  NONE,
  /** To a node, but never over a triple that it has used. */
  TRAIL;

  /** Whether the first {@code hops} hops of a path may go on by an edge to a node. */
  boolean allows(EncodedPath path, int hops, long edge, long to) {
    return allows(path, hops, path.node(hops), edge, to);
  }

  /** Whether those hops leave an edge open, which need not begin where they end. */
  public boolean allows(EncodedPath path, int hops, long from, long edge, long to) {
    if (this == TRAIL) {
      for (int i = 0; i < hops; i++) {
        if ((path.edge(i) == edge && path.node(i) == from && path.node(i + 1) == to)
            || (path.edge(i) == EdgeIds.reversed(edge)
                && path.node(i) == to
                && path.node(i + 1) == from)) {
          return false;
        }
      }
    } else if (this != ALL) {
      for (int i = firstForbidden(path, hops, edge); i <= hops; i++) {
        if (path.node(i) == to) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether every hop of a path was allowed. */
  public boolean allows(EncodedPath path) {
    return IntStream.range(0, path.length())
        .allMatch(i -> allows(path, i, path.edge(i), path.node(i + 1)));
  }

  /**
   * All about a path's past that can forbid a hop: two paths that share it have the same future.
   */
  public long[] memory(EncodedPath path) {
    int hops = path.length();
    if (this == TRAIL) {
      return IntStream.range(0, hops)
          .mapToObj(path::triple)
          .sorted(PathOrder.BY_END_AND_START)
          .flatMapToLong(triple -> LongStream.of(triple.start(), triple.edge(0), triple.end()))
          .toArray();
    }
    long lastEdge = this == EDGES ? path.edge(hops - 1) : -1;
    return LongStream.concat(
            LongStream.of(lastEdge),
            IntStream.rangeClosed(firstForbidden(path, hops, lastEdge), hops)
                .mapToLong(path::node)
                .sorted())
        .toArray();
  }

  /**
   * From which node on a return is forbidden: under EDGES, only along the run of this same edge.
   */
  private int firstForbidden(EncodedPath path, int hops, long edge) {
    int first = this == NONE ? 0 : hops;
    while (first > 0 && path.edge(first - 1) == edge) {
      first--;
    }
    return first;
  }
}
