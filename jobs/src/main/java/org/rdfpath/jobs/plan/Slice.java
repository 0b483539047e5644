package org.rdfpath.jobs.plan;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Flow;

/**
 * At most {@code limit} records after the first {@code offset}. Each task stops when it has enough.
 */
public record Slice<T>(PhysicalNode<T> input, long offset, long limit)
    implements PhysicalNode.SameType<T> {
  @Override
  public String text() {
    return (offset == 0 ? "" : "skip " + offset + ", ")
        + "keep "
        + (limit == Long.MAX_VALUE ? "the rest" : "the first " + limit);
  }

  @Override
  public double rows() {
    return Math.max(0, Math.min(input.rows() - (double) offset, (double) limit));
  }

  @Override
  public Boundary boundary() {
    return Boundary.BARRIER;
  }

  @Override
  public Flow<T> apply(Flow<T> records, Executor executor) throws IOException {
    return records.slice(offset, limit);
  }
}
