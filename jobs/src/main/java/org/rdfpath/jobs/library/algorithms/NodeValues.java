package org.rdfpath.jobs.library.algorithms;

/** What an algorithm has found for the nodes of an {@link ArrayGraph}, by their indexes. */
public interface NodeValues {
  /** The value of the node with some index. */
  NodeValue of(int node, long[] ids);

  /** For each node, the index of the node that names its component or community. */
  static NodeValues labels(int[] labels) {
    return (node, ids) -> NodeValue.ofLabel(ids[node], ids[labels[node]]);
  }

  static NodeValues numbers(double[] numbers) {
    return (node, ids) -> NodeValue.ofNumber(ids[node], numbers[node]);
  }
}
