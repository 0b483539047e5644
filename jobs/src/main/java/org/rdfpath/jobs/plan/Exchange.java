package org.rdfpath.jobs.plan;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;

/** The records of an input, sorted: by a shuffle in a job, and in memory inside the client. */
record Exchange<T>(
    PhysicalNode<T> input,
    String text,
    RecordType<T> type,
    Order<T> order,
    @Nullable Supplier<List<T>> likely,
    double rows)
    implements PhysicalNode.Unary<T, T> {
  @Override
  public Boundary boundary() {
    return Boundary.SHUFFLE;
  }

  @Override
  public Flow<T> apply(Flow<T> records, Executor executor) throws IOException {
    return records.shuffle(text, order, likely);
  }
}
