package org.rdfpath.jobs.library.algorithms.components;

import java.io.IOException;
import java.util.Arrays;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.library.algorithms.Algorithm;
import org.rdfpath.jobs.library.algorithms.ArrayGraph;
import org.rdfpath.jobs.library.algorithms.GraphSize;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.NodeValues;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.TaskRun;
import org.rdfpath.jobs.plan.Executor;

/**
 * Connected components, whatever the edges' directions. Each is named by its least node. On arrays
 * it is union-find with path halving, where the lesser root always stays the root.
 */
public record WeakComponents() implements Algorithm {
  private static final int NODES_PER_TICK = 1 << 14;

  @Override
  public String text() {
    return "components";
  }

  @Override
  public double bytes(GraphSize size) {
    return 4.0 * size.nodes();
  }

  @Override
  public NodeValues inArrays(ArrayGraph graph, TaskRun run) {
    int[] parent = new int[graph.nodes()];
    Arrays.setAll(parent, node -> node);
    for (long from = 0; from < parent.length; from += NODES_PER_TICK) {
      run.progress((double) from / parent.length);
      link(graph, (int) from, (int) Math.min(parent.length, from + NODES_PER_TICK), parent);
    }
    // A parent is less than its child, so it has its root by now.
    for (int node = 0; node < parent.length; node++) {
      parent[node] = parent[parent[node]];
    }
    return NodeValues.labels(parent);
  }

  private static void link(ArrayGraph graph, int from, int to, int[] parent) {
    int[] first = graph.first();
    int[] targets = graph.targets();
    for (int node = from; node < to; node++) {
      int root = find(node, parent);
      for (int edge = first[node]; edge < first[node + 1]; edge++) {
        int other = find(targets[edge], parent);
        if (other != root) {
          parent[Math.max(root, other)] = Math.min(root, other);
          root = Math.min(root, other);
        }
      }
    }
  }

  private static int find(int node, int[] parent) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  @Override
  public Flow<NodeValue> asJobs(StoredGraph graph, Executor executor) throws IOException {
    return new StarContraction(graph).components(executor);
  }
}
