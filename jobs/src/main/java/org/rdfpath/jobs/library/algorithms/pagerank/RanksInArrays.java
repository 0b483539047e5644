package org.rdfpath.jobs.library.algorithms.pagerank;

import java.util.Arrays;
import org.rdfpath.jobs.library.algorithms.ArrayGraph;
import org.rdfpath.jobs.library.algorithms.TaskRun;

/**
 * {@link PageRank} within one task. Each node gathers from the nodes that point to it, so no two
 * cores write the same rank, and the sums come out the same with any number of cores.
 */
final class RanksInArrays {
  private static final int CHUNK = 1 << 11;

  private final PageRank settings;
  private final ArrayGraph incoming;
  private final double[] outWeights;
  private final double[] ranks;
  private final boolean[] isRestart;
  private final long restarts;

  /**
   * For each chunk of nodes, how far a round has moved their ranks, and the rank of their sinks.
   */
  private final double[] moved;

  private final double[] sunk;

  /** What each node passes along an edge of weight 1: in this round, and in the next. */
  private double[] shares;

  private double[] nextShares;

  RanksInArrays(PageRank settings, ArrayGraph graph) {
    int nodes = graph.nodes();
    this.settings = settings;
    this.restarts = settings.restartCount(nodes, id -> graph.indexOf(id) >= 0);
    this.incoming = graph.reversed();
    this.outWeights = new double[nodes];
    this.ranks = new double[nodes];
    this.shares = new double[nodes];
    this.nextShares = new double[nodes];
    this.isRestart = new boolean[nodes];
    this.moved = new double[nodes / CHUNK + 1];
    this.sunk = new double[moved.length];
    Arrays.fill(isRestart, settings.restarts().isEmpty());
    Arrays.stream(settings.restartIds())
        .mapToInt(graph::indexOf)
        .filter(node -> node >= 0)
        .forEach(node -> isRestart[node] = true);
    Arrays.fill(ranks, 1.0 / nodes);
    for (int node = 0; node < nodes; node++) {
      outWeights[node] = outWeight(graph, node);
      if (outWeights[node] > 0) {
        shares[node] = ranks[node] / outWeights[node];
      } else {
        sunk[0] += ranks[node];
      }
    }
  }

  private static double outWeight(ArrayGraph graph, int node) {
    double[] weights = graph.weights();
    if (weights == null) {
      return graph.degree(node);
    }
    double sum = 0;
    for (int edge = graph.first()[node]; edge < graph.first()[node + 1]; edge++) {
      sum += weights[edge];
    }
    return sum;
  }

  double[] ranks(TaskRun run) {
    double movement = Double.POSITIVE_INFINITY;
    for (int rounds = 0; !settings.isDone(rounds, movement); rounds++) {
      run.round(rounds + 1);
      double restartShare = settings.restartShare(sum(sunk), restarts);
      run.forEach(ranks.length, CHUNK, (thread, from, to) -> update(from, to, restartShare));
      double[] spent = shares;
      shares = nextShares;
      nextShares = spent;
      movement = sum(moved);
      run.progress(settings.progress(rounds + 1, movement));
    }
    return ranks;
  }

  private void update(int from, int to, double restartShare) {
    int[] first = incoming.first();
    int[] sources = incoming.targets();
    double[] weights = incoming.weights();
    double[] passed = shares;
    double damping = settings.damping();
    double movement = 0;
    double ofSinks = 0;
    for (int node = from; node < to; node++) {
      double gathered = 0;
      for (int edge = first[node], end = first[node + 1]; edge < end; edge++) {
        gathered += weights == null ? passed[sources[edge]] : passed[sources[edge]] * weights[edge];
      }
      double rank = damping * gathered + (isRestart[node] ? restartShare : 0);
      movement += Math.abs(rank - ranks[node]);
      ranks[node] = rank;
      if (outWeights[node] > 0) {
        nextShares[node] = rank / outWeights[node];
      } else {
        ofSinks += rank;
      }
    }
    moved[from / CHUNK] = movement;
    sunk[from / CHUNK] = ofSinks;
  }

  private static double sum(double[] parts) {
    double sum = 0;
    for (double part : parts) {
      sum += part;
    }
    return sum;
  }
}
