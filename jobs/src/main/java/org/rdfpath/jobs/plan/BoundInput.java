package org.rdfpath.jobs.plan;

import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;

/**
 * The records that a node further up hands over, as a loop does to each pass. They need not be
 * stored, and are taken once.
 */
public record BoundInput<T>(Variable<Flow<T>> name, RecordType<T> type, double rows)
    implements PhysicalNode.Leaf<T> {
  @Override
  public String text() {
    return "take " + name.name();
  }

  @Override
  public Flow<T> open(Executor executor) {
    return executor.get(name);
  }
}
