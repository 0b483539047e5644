package org.rdfpath.jobs.plan;

import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;

/** The records that a node further up has stored. */
public record Read<T>(Variable<Dataset<T>> name, RecordType<T> type, double rows)
    implements PhysicalNode.Leaf<T> {
  /** Reads what was stored of the records of {@code stored}. */
  public static <T> Read<T> of(Variable<Dataset<T>> name, PhysicalNode<T> stored) {
    return new Read<>(name, stored.type(), stored.rows());
  }

  @Override
  public String text() {
    return "read " + name.name();
  }

  @Override
  public Flow<T> open(Executor executor) {
    return Flow.reading(executor.engine(), executor.get(name));
  }
}
