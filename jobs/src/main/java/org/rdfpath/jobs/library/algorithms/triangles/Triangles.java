package org.rdfpath.jobs.library.algorithms.triangles;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.library.algorithms.Algorithm;
import org.rdfpath.jobs.library.algorithms.ArrayGraph;
import org.rdfpath.jobs.library.algorithms.GraphSize;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.NodeValues;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.TaskRun;
import org.rdfpath.jobs.library.algorithms.Undirected;
import org.rdfpath.jobs.plan.Executor;

/**
 * The triangles that each node is in, or its clustering coefficient. Both come from one count: each
 * triangle credits each of its corners with the opposite edge. For {@code triangles()} that counts
 * 1. For {@code clustering()} it counts 2 if it goes both ways, and a node's credit is divided by
 * k(k − 1) for its k neighbours.
 *
 * <p>Triangles are found in an {@link OrientedGraph}, or as jobs by {@link TriangleJobs}.
 */
public enum Triangles implements Algorithm {
  COUNT,
  CLUSTERING;

  private static final int CHUNK = 512;

  @Override
  public String text() {
    return this == COUNT ? "count each node's triangles" : "find each node's clustering";
  }

  /** What an edge counts for, given in how many directions it goes. */
  int count(double directions) {
    return this == COUNT ? 1 : (int) directions;
  }

  double value(double credit, double neighbours) {
    return this == COUNT || credit == 0 ? credit : credit / (neighbours * (neighbours - 1));
  }

  @Override
  public double bytes(GraphSize size) {
    int threads = Runtime.getRuntime().availableProcessors();
    return size.edges() > Integer.MAX_VALUE / 2
        ? Double.POSITIVE_INFINITY
        : Undirected.bytes(size) + 8.0 * size.edges() + (24.0 + 4.0 * threads) * size.nodes();
  }

  @Override
  public NodeValues inArrays(ArrayGraph graph, TaskRun run) {
    Undirected undirected = Undirected.of(graph, false, run);
    OrientedGraph oriented = oriented(undirected, graph.edges());
    AtomicLongArray credits = new AtomicLongArray(graph.nodes());
    List<OrientedGraph.Finder> finders =
        Stream.generate(() -> new OrientedGraph.Finder(oriented, credits))
            .limit(run.threads())
            .toList();
    run.forEach(
        graph.nodes(),
        CHUNK,
        (thread, from, to) -> {
          for (int node = from; node < to; node++) {
            OrientedGraph.Fan fan = oriented.fan(node);
            long own = fan.to() - fan.from() < 2 ? 0 : finders.get(thread).close(fan, fan);
            if (own > 0) {
              credits.addAndGet(node, own);
            }
          }
          if (thread == 0) {
            run.progress((double) to / graph.nodes());
          }
        });
    double[] values = new double[graph.nodes()];
    Arrays.setAll(values, node -> value((double) credits.get(node), undirected.neighbours(node)));
    return NodeValues.numbers(values);
  }

  private OrientedGraph oriented(Undirected graph, int mostEdges) {
    int[] first = new int[graph.nodes() + 1];
    int[] targets = new int[mostEdges];
    int[] counts = new int[mostEdges];
    int edges = 0;
    for (int node = 0; node < graph.nodes(); node++) {
      int degree = graph.neighbours(node);
      for (int edge = graph.first()[node], end = edge + degree; edge < end; edge++) {
        int other = graph.targets()[edge];
        if (OrientedGraph.holds(node, degree, other, graph.neighbours(other))) {
          targets[edges] = other;
          counts[edges++] = count(graph.weights()[edge]);
        }
      }
      first[node + 1] = edges;
    }
    return new OrientedGraph(first, targets, counts);
  }

  @Override
  public Flow<NodeValue> asJobs(StoredGraph graph, Executor executor) throws IOException {
    return new TriangleJobs(this, executor.engine()).values(graph);
  }
}
