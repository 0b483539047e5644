package org.rdfpath.jobs.library.algorithms.triangles;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.library.algorithms.Message;

/**
 * Gives each node one of some colours, by a hash. The oriented edges whose targets have one colour
 * are a <i>column</i>. An edge is stored under a <i>key</i> of its column and the node that holds
 * it, so that sorted edges come column by column.
 */
record Colouring(int colours) implements Serializable {
  /** Ids are below 2^40, since no machine could load a dictionary of more terms. */
  private static final int ID_BITS = 40;

  int of(long node) {
    return (int) (((HashCommon.murmurHash3(node) >>> Integer.SIZE) * colours) >>> Integer.SIZE);
  }

  static long key(int column, long node) {
    return (long) column << ID_BITS | node;
  }

  static long node(long key) {
    return key & ((1L << ID_BITS) - 1);
  }

  /** Orders messages to keys, and leaves those to one key as they come. */
  enum ByKey implements Order<Message> {
    INSTANCE;

    @Override
    public int compare(Message left, Message right) {
      return Long.compare(left.node(), right.node());
    }

    @Override
    public long major(Message edge) {
      return edge.node() >>> ID_BITS;
    }

    @Override
    public long minor(Message edge) {
      return node(edge.node());
    }

    @Override
    public boolean numbersDecide() {
      return true;
    }
  }
}
