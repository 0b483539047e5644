package org.rdfpath.jobs.library.algorithms.communities;

import java.io.IOException;
import java.util.Collections;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.library.algorithms.Algorithm;
import org.rdfpath.jobs.library.algorithms.ArrayGraph;
import org.rdfpath.jobs.library.algorithms.EdgeOperator;
import org.rdfpath.jobs.library.algorithms.EdgeSink;
import org.rdfpath.jobs.library.algorithms.GraphSize;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.NodeValues;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.TaskRun;
import org.rdfpath.jobs.library.algorithms.Undirected;
import org.rdfpath.jobs.plan.Executor;

/**
 * Communities by Louvain's method (Blondel, Guillaume, Lambiotte and Lefebvre, 2008). Each node
 * begins as a community of its own, and nodes move to neighbouring communities while that raises
 * the {@link Modularity}. Then each community becomes one node of a smaller graph, and the same is
 * done to that, level after level.
 *
 * <p>As jobs, a {@link LouvainLevel} makes the smaller graph, on which this algorithm then runs
 * again: in arrays as soon as it fits.
 *
 * @param level 1 for the user's graph
 * @param before the modularity with which the level before has begun
 */
public record Louvain(double resolution, int level, double before) implements Algorithm {
  /** A level that has changed the modularity by less is the last. */
  private static final double LEAST_CHANGE = 1e-5;

  /** A double holds whole numbers of 53 bits; some are left for edges that count several times. */
  private static final int EXACT_BITS = 48;

  public Louvain(double resolution) {
    this(resolution, 1, Double.NEGATIVE_INFINITY);
  }

  @Override
  public String text() {
    return "find communities by modularity";
  }

  @Override
  public double bytes(GraphSize size) {
    // The graph itself, and two later levels, of which one is made from the other. Those have as
    // many edges only if hardly any node has moved.
    return size.edges() > Integer.MAX_VALUE / 2
        ? Double.POSITIVE_INFINITY
        : 2 * Undirected.bytes(size) + 48.0 * size.nodes();
  }

  @Override
  public NodeValues inArrays(ArrayGraph graph, TaskRun run) {
    return NodeValues.labels(
        new LouvainInArrays(resolution, run).communities(Undirected.of(graph, true, run)));
  }

  @Override
  public Flow<NodeValue> asJobs(StoredGraph directed, Executor executor) throws IOException {
    String stage = "communities level " + level;
    StoredGraph graph = Undirected.stored(directed, unit(directed), stage);
    LouvainLevel moves = new LouvainLevel(graph, resolution, stage);
    LouvainLevel.State first = moves.firstRound();
    if (first.moves() == 0 || Math.abs(first.modularity() - before) < LEAST_CHANGE) {
      executor.engine().monitor().notice(Modularity.notice(first.modularity()));
      return moves.eachAlone(first);
    }
    return moves.finish(first, new Louvain(resolution, level + 1, first.modularity()));
  }

  /**
   * A power of two of which all weights are made multiples, such that every sum of them is exact.
   * The order in which tasks add then changes no decision.
   */
  private double unit(StoredGraph graph) throws IOException {
    if (level > 1 || !graph.size().weighted()) {
      return Undirected.UNROUNDED;
    }
    EdgeOperator<Message> findHeaviest =
        (task, out) ->
            new EdgeSink() {
              private double heaviest;

              @Override
              public void edge(long from, long to, double weight) {
                heaviest = Math.max(heaviest, weight);
              }

              @Override
              public void finish() {
                task.report(heaviest);
              }
            };
    double heaviest =
        Collections.max(
            graph
                .scan("find the heaviest edge", Message.TYPE, findHeaviest, 0)
                .keep()
                .notes(Double.class));
    int exponent = Math.getExponent(heaviest * (double) graph.size().edges()) - EXACT_BITS;
    return Math.max(Double.MIN_NORMAL, Math.scalb(1.0, exponent));
  }
}
