package org.rdfpath.jobs.library.algorithms.pagerank;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongPredicate;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.library.algorithms.Algorithm;
import org.rdfpath.jobs.library.algorithms.ArrayGraph;
import org.rdfpath.jobs.library.algorithms.GraphSize;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.NodeValues;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.TaskRun;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.error.RunFailedException;

/**
 * PageRank by power iteration. Ranks start at 1/n. In each round a node passes the share {@code
 * damping} of its rank along its edges, in proportion to their weights. All the rest, which
 * includes the whole rank of a <em>sink</em>, a node whose edges weigh nothing, goes in equal parts
 * to the nodes at which the walk restarts. So the ranks always add up to 1.
 *
 * @param tolerance it ends when a round has moved the ranks by less than this in all
 * @param iterations it ends after so many rounds at the latest; negative if it must reach the
 *     tolerance
 * @param restarts the nodes at which the walk restarts; none stands for all
 */
public record PageRank(double damping, double tolerance, int iterations, List<Restart> restarts)
    implements Algorithm {
  /** Without a number of iterations, it gives up after so many rounds. */
  public static final int MAX_ROUNDS = 1000;

  /** A name in {@code from = {…}}, and the terms that it may mean. */
  public record Restart(String name, List<Long> ids) implements Serializable {}

  @Override
  public String text() {
    return "pagerank";
  }

  @Override
  public double bytes(GraphSize size) {
    return size.adjacencyBytes() + 33.0 * size.nodes();
  }

  @Override
  public NodeValues inArrays(ArrayGraph graph, TaskRun run) {
    return NodeValues.numbers(new RanksInArrays(this, graph).ranks(run));
  }

  @Override
  public Flow<NodeValue> asJobs(StoredGraph graph, Executor executor) throws IOException {
    return new RanksAsJobs(this, graph).ranks(executor);
  }

  /** The ids that any restart may mean, in order. */
  long[] restartIds() {
    return restarts.stream()
        .flatMap(restart -> restart.ids().stream())
        .mapToLong(id -> id)
        .sorted()
        .distinct()
        .toArray();
  }

  /** At how many of a graph's nodes the walk restarts. Each name must mean at least one. */
  long restartCount(long nodes, LongPredicate isNode) {
    for (Restart restart : restarts) {
      if (restart.ids().stream().noneMatch(isNode::test)) {
        throw new BadInputException(
            "pagerank() cannot restart from "
                + restart.name()
                + ", which is no node of the graph: no path of the query starts or ends there");
      }
    }
    return restarts.isEmpty() ? nodes : Arrays.stream(restartIds()).filter(isNode).count();
  }

  /** What each restart gets in a round, given the rank that the sinks had before it. */
  double restartShare(double sunk, long restartCount) {
    return (1 - damping + damping * sunk) / (double) restartCount;
  }

  /**
   * Whether so many rounds are enough, of which the last has moved the ranks by so much.
   *
   * @throws RunFailedException if they are not, and no more are allowed
   */
  boolean isDone(int rounds, double moved) {
    if (moved < tolerance || rounds == iterations) {
      return true;
    } else if (iterations < 0 && rounds == MAX_ROUNDS) {
      throw new RunFailedException(
          String.format(
              Locale.ROOT,
              "pagerank() has not converged in %d rounds: the last moved the ranks by %.2g, and the tolerance is %.2g;"
                  + " raise the tolerance, lower the damping, or set iterations",
              rounds,
              moved,
              tolerance));
    }
    return false;
  }

  /** About how much of the work is done. The movement shrinks by a like factor in each round. */
  double progress(int rounds, double moved) {
    return Math.max(
        iterations > 0 ? (double) rounds / iterations : 0,
        tolerance > 0 && tolerance < 1 ? Math.log(moved) / Math.log(tolerance) : 0);
  }
}
