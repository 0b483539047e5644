package org.rdfpath.jobs.library.algorithms.triangles;

import it.unimi.dsi.fastutil.HashCommon;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.StoredGraph;

/**
 * Gives each node one of some colours, by a hash, and sorts oriented edges into <i>columns</i>: by
 * the colour of their target, and then by the node that holds them. An edge is a message to that
 * node, and its kind is what it counts for.
 */
record Colouring(int colours) implements Order<Message> {
  int of(long node) {
    return (int) Math.floorMod(HashCommon.murmurHash3(node), (long) colours);
  }

  /** An edge that sorts before all the others of a column. */
  Message startOf(int colour) {
    long target = 0;
    while (of(target) != colour) {
      target++;
    }
    return new Message(StoredGraph.NO_NODE, 0, target);
  }

  @Override
  public int compare(Message left, Message right) {
    int order = Integer.compare(of(left.other()), of(right.other()));
    return order != 0 ? order : Long.compare(left.node(), right.node());
  }

  @Override
  public long major(Message edge) {
    return of(edge.other());
  }

  @Override
  public long minor(Message edge) {
    return edge.node();
  }

  @Override
  public boolean numbersDecide() {
    return true;
  }
}
