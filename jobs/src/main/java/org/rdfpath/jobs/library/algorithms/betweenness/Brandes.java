package org.rdfpath.jobs.library.algorithms.betweenness;

import org.rdfpath.jobs.library.algorithms.ArrayGraph;

/**
 * One thread's arrays for Brandes' algorithm. A breadth-first search from a source counts the
 * shortest paths to each node. Then, from the farthest node back, each node {@code v} gets its
 * <i>dependency</i>: the sum, over its successors {@code w} on shortest paths, of {@code paths(v) /
 * paths(w) × (1 + dependency(w))}. A node's betweenness is the sum of its dependencies.
 *
 * <p>The numbers of paths can pass a double's range: a grid of 700 by 700 has 10^419 between two
 * corners. From the first source for which they come near it, their logarithms are kept.
 */
final class Brandes {
  static final int NODE_BYTES = 24;

  private static final double MANY_PATHS = 1e280;

  private final int[] first;
  private final int[] targets;
  private final double[] scores;

  /** The nodes in the order in which the search reached them. */
  private final int[] queue;

  /** Each node's distance from the source plus one, or 0 if it is not reached. */
  private final int[] levels;

  /**
   * A node's number of paths; on the way back, {@code (1 + dependency) / paths} takes its place.
   */
  private final double[] paths;

  private boolean logarithms;

  Brandes(ArrayGraph graph) {
    first = graph.first();
    targets = graph.targets();
    scores = new double[graph.nodes()];
    queue = new int[graph.nodes()];
    levels = new int[graph.nodes()];
    paths = new double[graph.nodes()];
  }

  /** Each node's dependencies, added up over the sources so far. */
  double[] scores() {
    return scores;
  }

  /** Adds the dependencies on one source, and says about how many edges that has followed. */
  long addSource(int source) {
    boolean before = logarithms;
    int reached = search(source, before);
    if (logarithms == before) {
      for (int i = reached - 1; i > 0; i--) {
        scores[queue[i]] += before ? dependencyByLogarithms(queue[i]) : dependency(queue[i]);
      }
    }
    long edges = reached;
    for (int i = 0; i < reached; i++) {
      levels[queue[i]] = 0;
      edges += first[queue[i] + 1] - first[queue[i]];
    }
    return logarithms == before ? edges : addSource(source);
  }

  /** Counts the shortest paths, and says how many nodes they reach. */
  private int search(int source, boolean inLogarithms) {
    int reached = 1;
    queue[0] = source;
    levels[source] = 1;
    paths[source] = inLogarithms ? 0 : 1;
    for (int i = 0; i < reached; i++) {
      int node = queue[i];
      int next = levels[node] + 1;
      double count = paths[node];
      logarithms |= count > MANY_PATHS;
      for (int edge = first[node], end = first[node + 1]; edge < end; edge++) {
        int target = targets[edge];
        if (levels[target] == 0) {
          levels[target] = next;
          paths[target] = count;
          queue[reached++] = target;
        } else if (levels[target] == next) {
          paths[target] = inLogarithms ? logOfSum(paths[target], count) : paths[target] + count;
        }
      }
    }
    return reached;
  }

  private double dependency(int node) {
    int next = levels[node] + 1;
    double shares = 0;
    for (int edge = first[node], end = first[node + 1]; edge < end; edge++) {
      if (levels[targets[edge]] == next) {
        shares += paths[targets[edge]];
      }
    }
    double dependency = paths[node] * shares;
    paths[node] = (1 + dependency) / paths[node];
    return dependency;
  }

  private double dependencyByLogarithms(int node) {
    double dependency = 0;
    for (int edge = first[node]; edge < first[node + 1]; edge++) {
      if (levels[targets[edge]] == levels[node] + 1) {
        dependency += Math.exp(paths[node] + paths[targets[edge]]);
      }
    }
    paths[node] = Math.log1p(dependency) - paths[node];
    return dependency;
  }

  private static double logOfSum(double logA, double logB) {
    return Math.max(logA, logB) + Math.log1p(Math.exp(-Math.abs(logA - logB)));
  }
}
