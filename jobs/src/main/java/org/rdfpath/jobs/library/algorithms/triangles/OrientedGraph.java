package org.rdfpath.jobs.library.algorithms.triangles;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * A graph in which each edge is held once, at the end that has fewer neighbours. A triangle is then
 * found once, from its least node, and a hub has few edges of its own: of m edges, no node holds
 * more than √(2m).
 *
 * @param first where each node's edges begin
 * @param counts what each edge counts for, 1 or 2
 */
record OrientedGraph(int[] first, int[] targets, int[] counts) {
  /** Whether the edge between two nodes is held at the first. A loop is held nowhere. */
  static boolean holds(long node, long degree, long other, long otherDegree) {
    return degree < otherDegree || (degree == otherDegree && node < other);
  }

  int nodes() {
    return first.length - 1;
  }

  /** Some of one node's edges, as a range of two arrays like the graph's own. */
  record Fan(int[] targets, int[] counts, int from, int to) {}

  Fan fan(int node) {
    return new Fan(targets, counts, first[node], first[node + 1]);
  }

  /** One thread's arrays for finding triangles. Each corner is credited with the opposite edge. */
  static final class Finder {
    private final OrientedGraph graph;
    private final AtomicLongArray credits;

    /** For each node, its place in the second fan plus one, or 0. */
    private final int[] places;

    private int[] earned = new int[0];

    Finder(OrientedGraph graph, AtomicLongArray credits) {
      this.graph = graph;
      this.credits = credits;
      this.places = new int[graph.nodes()];
    }

    /**
     * Finds the graph's edges that lead from one fan of some node into another. It credits their
     * ends, and returns the credit of that node.
     */
    long close(Fan left, Fan right) {
      earned = IntArrays.grow(earned, right.to - right.from, 0);
      for (int i = right.from; i < right.to; i++) {
        places[right.targets[i]] = i - right.from + 1;
      }
      long own = 0;
      for (int i = left.from; i < left.to; i++) {
        own += closeAt(left.targets[i], left.counts[i], right);
      }
      for (int i = right.from; i < right.to; i++) {
        places[right.targets[i]] = 0;
        if (earned[i - right.from] > 0) {
          credits.addAndGet(right.targets[i], earned[i - right.from]);
          earned[i - right.from] = 0;
        }
      }
      return own;
    }

    private int closeAt(int middle, int count, Fan right) {
      int[] targets = graph.targets;
      int own = 0;
      int ofMiddle = 0;
      for (int edge = graph.first[middle], end = graph.first[middle + 1]; edge < end; edge++) {
        int place = places[targets[edge]] - 1;
        if (place >= 0) {
          own += graph.counts[edge];
          ofMiddle += right.counts[right.from + place];
          earned[place] += count;
        }
      }
      if (ofMiddle > 0) {
        credits.addAndGet(middle, ofMiddle);
      }
      return own;
    }
  }
}
