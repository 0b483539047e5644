package org.rdfpath.jobs.dataflow;

import org.jspecify.annotations.Nullable;

/** An operator that makes at most one record of each, and needs nothing of its task. */
public interface MapOperator<I, O> extends Operator<I, O> {
  /** The record to pass on, or null for none. */
  @Nullable O map(I record);

  @Override
  default Sink<I> open(Task task, Sink<O> out) {
    return record -> {
      O mapped = map(record);
      if (mapped != null) {
        out.accept(mapped);
      }
    };
  }
}
