package org.rdfpath.jobs.plan;

import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Source;

/** The records of a source. */
public record Scan<T>(String text, RecordType<T> type, Source<T> source, double rows)
    implements PhysicalNode.Leaf<T> {
  public Scan(String text, RecordType<T> type, Source<T> source) {
    this(text, type, source, (double) source.rows());
  }

  /** The records of a dataset that the node which makes this one has stored, and will release. */
  public static <T> Scan<T> of(Dataset<T> stored) {
    return new Scan<>("", stored.type(), stored.range(0, Long.MAX_VALUE));
  }

  @Override
  public Flow<T> open(Executor executor) {
    return Flow.from(executor.engine(), text, type, source).expecting(rows);
  }
}
