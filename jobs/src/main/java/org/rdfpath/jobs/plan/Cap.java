package org.rdfpath.jobs.plan;

import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.LocalLimit;
import org.rdfpath.jobs.dataflow.RecordType;

/** Stops each task after as many records as the attempt of a {@link CappedLimit} allows. */
public record Cap<T>(PhysicalNode<T> input, RecordType<T> type, double rows)
    implements PhysicalNode.Unary<T, T> {
  /** The records that a task may pass on; {@link Long#MAX_VALUE} in the last attempt. */
  public static final Variable<Long> ROWS = new Variable<>("the cap");

  /** A cap that is expected to be {@code firstCap}. */
  public static <T> Cap<T> on(PhysicalNode<T> input, long firstCap) {
    return new Cap<>(input, input.type(), Math.min(input.rows(), (double) firstCap));
  }

  @Override
  public String text() {
    return "stop at the cap";
  }

  @Override
  public Flow<T> apply(Flow<T> records, Executor executor) {
    long cap = executor.get(ROWS);
    return cap == Long.MAX_VALUE
        ? records
        : records.apply(text(), new LocalLimit<>(cap), Math.min(records.rows(), (double) cap));
  }
}
