package org.rdfpath.jobs.library.algorithms.components;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import org.rdfpath.jobs.library.algorithms.EdgeSink;
import org.rdfpath.jobs.library.algorithms.StoredGraph;

/** Union-find over ids, for edges that stream past. The root of each set is its least id. */
final class Forest {
  /** Two longs in a table that may be only 3/8 full, and one in the sorted list of the nodes. */
  static final int NODE_BYTES = 52;

  private final Long2LongOpenHashMap parents = new Long2LongOpenHashMap();

  Forest() {
    parents.defaultReturnValue(StoredGraph.NO_NODE);
  }

  int size() {
    return parents.size();
  }

  /**
   * Joins the sets of two nodes, or only adds the first if the second is {@link
   * StoredGraph#NO_NODE}.
   */
  void link(long node, long other) {
    long root = find(node);
    long otherRoot = other == StoredGraph.NO_NODE ? root : find(other);
    if (root != otherRoot) {
      parents.put(Math.max(root, otherRoot), Math.min(root, otherRoot));
    }
  }

  private long find(long node) {
    long at = node;
    long parent = parents.get(at);
    if (parent == StoredGraph.NO_NODE) {
      parents.put(node, node);
      return node;
    }
    while (parent != at) {
      long grandparent = parents.get(parent);
      if (grandparent == parent) {
        return parent;
      }
      parents.put(at, grandparent);
      at = grandparent;
      parent = parents.get(at);
    }
    return at;
  }

  /** Gives each node, in order, as an edge to its root, and starts again without any. */
  void drain(EdgeSink out) throws IOException {
    long[] nodes = parents.keySet().toLongArray();
    Arrays.sort(nodes);
    for (long node : nodes) {
      out.edge(node, find(node), 1);
    }
    parents.clear();
  }
}
