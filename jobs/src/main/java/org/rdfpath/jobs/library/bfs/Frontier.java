package org.rdfpath.jobs.library.bfs;

import java.io.IOException;

/** The nodes that one side of a bidirectional search has reached last, and will expand next. */
public interface Frontier {
  long size();

  /** How many edges leave these nodes. The counting may stop once it has passed a limit. */
  long edgesAhead(long limit) throws IOException;

  /**
   * The side that has fewer edges to follow. The number of nodes would not do: one hub can have
   * more edges than the whole other side. The larger side is counted only as far as is needed.
   */
  static <F extends Frontier> F cheaper(F one, F other) throws IOException {
    F small = one.size() <= other.size() ? one : other;
    F large = one.size() <= other.size() ? other : one;
    long edges = small.edgesAhead(Long.MAX_VALUE);
    return edges <= large.size() || edges <= large.edgesAhead(edges) ? small : large;
  }
}
