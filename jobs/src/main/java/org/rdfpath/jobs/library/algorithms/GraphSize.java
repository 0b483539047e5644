package org.rdfpath.jobs.library.algorithms;

import java.io.Serializable;
import org.rdfpath.store.IdRange;

/**
 * What is known of a graph before it is read.
 *
 * @param nodes at least as many as it has
 * @param edges how many edges are stored, with any repeats and those that stand for a node alone
 * @param span the range in which its nodes' ids lie
 */
public record GraphSize(long nodes, long edges, boolean weighted, IdRange span)
    implements Serializable {
  /** The heap of one copy of the edges as compressed sparse rows, without the nodes' ids. */
  public double adjacencyBytes() {
    return 4.0 * nodes + (weighted ? 12.0 : 4.0) * edges;
  }
}
