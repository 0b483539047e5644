package org.rdfpath.jobs.dataflow.mapreduce;

import org.rdfpath.jobs.dataflow.Order;

/** The order of numbers, for tests. */
public record Ascending(boolean spreads) implements Order<Long> {
  @Override
  public int compare(Long left, Long right) {
    return Long.compare(left, right);
  }

  @Override
  public int hashGroup(Long record) {
    return record.hashCode();
  }
}
