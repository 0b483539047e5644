package org.rdfpath.jobs.library.aggregate;

import java.util.Comparator;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;

/**
 * Keeps the dearest and then longest of all paths; of several, the one with the lowest start, end
 * and hops.
 */
public enum Longest implements Combine.Rule<EncodedPath> {
  INSTANCE;

  private static final Comparator<EncodedPath> FIRST =
      Comparator.comparing(EncodedPath::cost)
          .thenComparingInt(EncodedPath::length)
          .reversed()
          .thenComparingLong(EncodedPath::start)
          .thenComparing(PathOrder.BY_END_AND_START);

  @Override
  public int hash(EncodedPath path) {
    return 0;
  }

  @Override
  public boolean sameGroup(EncodedPath left, EncodedPath right) {
    return true;
  }

  @Override
  public EncodedPath merge(EncodedPath left, EncodedPath right) {
    return FIRST.compare(left, right) <= 0 ? left : right;
  }
}
