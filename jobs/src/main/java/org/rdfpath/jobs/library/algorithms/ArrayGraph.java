package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A directed graph as compressed sparse rows. Its nodes are numbered from 0 in the order of their
 * ids, which is the dictionary's. The edges of node {@code v} are those from {@code first[v]} up to
 * {@code first[v + 1]}; their targets ascend and are distinct, and may include {@code v} itself.
 *
 * @param weights one for each edge, or null if every edge weighs 1
 */
public record ArrayGraph(long[] ids, int[] first, int[] targets, double @Nullable [] weights) {

  /**
   * Reads stored edges, which need be neither sorted nor distinct. Equal edges add their weights.
   */
  public static ArrayGraph read(EdgeList list, GraphSize size, TaskRun run) throws IOException {
    return new ArrayGraphReader(size, run).read(list);
  }

  public int nodes() {
    return ids.length;
  }

  public int edges() {
    return first[ids.length];
  }

  public int degree(int node) {
    return first[node + 1] - first[node];
  }

  public double weight(int edge) {
    return weights == null ? 1 : weights[edge];
  }

  /** The index of the node with an id; negative if there is none. */
  public int indexOf(long id) {
    return Arrays.binarySearch(ids, id);
  }

  /**
   * The graph with every edge turned round. It is a counting sort by target, so rows come out
   * ascending.
   */
  public ArrayGraph reversed() {
    int[] starts = rowStarts(targets, edges(), nodes());
    int[] sources = new int[edges()];
    double[] moved = weights == null ? null : new double[edges()];
    int[] free = Arrays.copyOf(starts, nodes());
    for (int node = 0; node < ids.length; node++) {
      for (int edge = first[node], end = first[node + 1]; edge < end; edge++) {
        int at = free[targets[edge]]++;
        sources[at] = node;
        if (moved != null) {
          moved[at] = weight(edge);
        }
      }
    }
    return new ArrayGraph(ids, starts, sources, moved);
  }

  /** Where each row begins, and at the end their total, given the row of each of some edges. */
  static int[] rowStarts(int[] rows, int edges, int nodes) {
    int[] starts = new int[nodes + 1];
    for (int edge = 0; edge < edges; edge++) {
      starts[rows[edge] + 1]++;
    }
    for (int node = 0; node < nodes; node++) {
      starts[node + 1] += starts[node];
    }
    return starts;
  }
}
