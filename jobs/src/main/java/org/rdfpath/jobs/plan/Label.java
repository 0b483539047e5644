package org.rdfpath.jobs.plan;

import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;

/** Names the stage that its input is in. It changes no record, and is not printed. */
record Label<T>(PhysicalNode<T> input, String step, RecordType<T> type, double rows)
    implements PhysicalNode.Unary<T, T> {
  @Override
  public String text() {
    return "";
  }

  @Override
  public Flow<T> apply(Flow<T> records, Executor executor) {
    return records.serving(step + executor.pass());
  }
}
