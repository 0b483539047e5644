package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;

/** Takes edges as numbers, so that no record is made for each. */
@FunctionalInterface
public interface EdgeSink {
  /**
   * Takes an edge.
   *
   * @param to {@link StoredGraph#NO_NODE} if this only says that {@code from} is a node
   * @param weight 1 in a graph without weights
   */
  void edge(long from, long to, double weight) throws IOException;

  /** Called once after the last edge of a task. */
  default void finish() throws IOException {}
}
