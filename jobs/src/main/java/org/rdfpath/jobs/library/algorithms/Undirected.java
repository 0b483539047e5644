package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.store.EdgeIds;

/**
 * A graph whose directions are ignored, as compressed sparse rows. Each edge is held at both its
 * ends. Edges in opposite directions become one with the sum of their weights, so in a graph
 * without weights a mutual neighbour weighs 2. So does a loop, where loops are kept.
 *
 * <p>{@link #stored} makes the same graph for jobs.
 */
public record Undirected(int[] first, int[] targets, double[] weights) {
  /** The unit for weights that are to stay as they are. */
  public static final double UNROUNDED = 0;

  private static final int CHUNK = 2048;

  /** Makes the edges of one node. */
  public interface Row {
    /**
     * Says how many edges a node has. Given a graph, it also writes them there from {@code at} on.
     */
    int make(int thread, int node, int at, @Nullable Undirected into);
  }

  public int nodes() {
    return first.length - 1;
  }

  public int neighbours(int node) {
    return first[node + 1] - first[node];
  }

  /** The most heap that it takes. While it is made, a reversed copy of the graph takes more. */
  public static double bytes(GraphSize size) {
    return 4.0 * size.nodes() + 24.0 * size.edges();
  }

  /** Counts the edges of all nodes, and then writes them, both on all cores. */
  public static Undirected build(int nodes, int chunk, TaskRun run, Row row) {
    int[] first = new int[nodes + 1];
    run.forEach(
        nodes,
        chunk,
        (thread, from, to) -> {
          for (int node = from; node < to; node++) {
            first[node + 1] = row.make(thread, node, 0, null);
          }
        });
    for (int node = 0; node < nodes; node++) {
      first[node + 1] = Math.addExact(first[node + 1], first[node]);
    }
    Undirected graph = new Undirected(first, new int[first[nodes]], new double[first[nodes]]);
    run.forEach(
        nodes,
        chunk,
        (thread, from, to) -> {
          for (int node = from; node < to; node++) {
            row.make(thread, node, first[node], graph);
          }
        });
    return graph;
  }

  public static Undirected of(ArrayGraph graph, boolean loops, TaskRun run) {
    ArrayGraph reversed = graph.reversed();
    return build(
        graph.nodes(),
        CHUNK,
        run,
        (thread, node, at, into) -> merge(graph, reversed, node, loops ? -1 : node, at, into));
  }

  /** Merges the ascending lists of a node's successors and predecessors, without one node. */
  private static int merge(
      ArrayGraph out, ArrayGraph in, int node, int leftOut, int at, @Nullable Undirected into) {
    int count = 0;
    int i = out.first()[node];
    int j = in.first()[node];
    for (int outEnd = out.first()[node + 1], inEnd = in.first()[node + 1];
        i < outEnd || j < inEnd; ) {
      int successor = i < outEnd ? out.targets()[i] : Integer.MAX_VALUE;
      int predecessor = j < inEnd ? in.targets()[j] : Integer.MAX_VALUE;
      int other = Math.min(successor, predecessor);
      double weight =
          (successor == other ? out.weight(i++) : 0) + (predecessor == other ? in.weight(j++) : 0);
      if (other != leftOut) {
        if (into != null) {
          into.targets[at + count] = other;
          into.weights[at + count] = weight;
        }
        count++;
      }
    }
    return count;
  }

  /**
   * The undirected graph as sorted edges, with its loops. The caller releases it. One partition of
   * the store is only merged with its other copy; any other graph takes a job.
   *
   * @param unit each weight is rounded up to a multiple of this
   */
  public static StoredGraph stored(StoredGraph graph, double unit, String stage)
      throws IOException {
    if (graph.list() instanceof EdgeList.InStore partition) {
      List<Long> both =
          Stream.of(partition.edge(), EdgeIds.reversed(partition.edge())).sorted().toList();
      return StoredGraph.inStore(new Edges(both, ""), true, graph.executor());
    }
    EdgeOperator<Message> bothWays =
        (task, out) ->
            (from, to, weight) -> {
              if (to == StoredGraph.NO_NODE) {
                out.accept(new Message(from, 0, StoredGraph.NO_NODE));
              } else {
                double rounded = unit == UNROUNDED ? weight : Math.ceil(weight / unit) * unit;
                out.accept(new Message(from, 0, to, rounded));
                out.accept(new Message(to, 0, from, rounded));
              }
            };
    GraphSize size = graph.size();
    Flow<Message> edges =
        graph
            .scan("take each edge both ways", Message.TYPE, bothWays, 2.0 * size.edges())
            .shuffle("sort the edges", Message.BY_PAIR, graph::sample)
            .apply("", MessageSum.sorted())
            .serving(stage + " ignoring directions");
    StoredGraph stored = StoredGraph.of(edges, true, size.nodes(), graph.executor());
    return new StoredGraph(stored.list(), stored.size(), true, graph.executor());
  }

  /**
   * For each node of a {@link #stored} graph, in order, a message to it about itself. Its number is
   * the weight of the node's edges, or else how many other nodes they reach.
   */
  public static Dataset<Message> degrees(StoredGraph graph, boolean byWeight, String stage)
      throws IOException {
    EdgeOperator<Message> count =
        (task, out) ->
            new EdgeSink() {
              private long node = StoredGraph.NO_NODE;
              private double degree;

              @Override
              public void edge(long from, long to, double weight) throws IOException {
                if (from != node) {
                  finish();
                  node = from;
                  degree = 0;
                }
                if (to != StoredGraph.NO_NODE) {
                  degree += byWeight ? weight : to == from ? 0 : 1;
                }
              }

              @Override
              public void finish() throws IOException {
                if (node != StoredGraph.NO_NODE) {
                  out.accept(new Message(node, 0, node, degree));
                }
              }
            };
    // Two tasks may each have some of a node's edges.
    return graph
        .scan("count each node's edges", Message.TYPE, count, (double) graph.size().nodes())
        .shuffle("shuffle by node", Message.BY_NODE, graph::sample)
        .apply("", MessageSum.sorted())
        .serving(stage + " degrees")
        .materialize();
  }
}
