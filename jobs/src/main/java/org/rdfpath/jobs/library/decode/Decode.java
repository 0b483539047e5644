package org.rdfpath.jobs.library.decode;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/** The rows of a result: records with their terms. */
public record Decode<T>(
    PhysicalNode<T> input, Decoding<T, Row> decoding, Shape type, DecodeMethod method)
    implements PhysicalNode.Unary<T, Row> {
  @Override
  public String text() {
    return method.text();
  }

  @Override
  public double rows() {
    return input.rows();
  }

  @Override
  public Boundary boundary() {
    return method == DecodeMethod.IN_PLACE ? Boundary.NONE : Boundary.SHUFFLE;
  }

  @Override
  public Flow<Row> apply(Flow<T> records, Executor executor) throws IOException {
    DecodeStep<T, Row> step = new DecodeStep<>(decoding, input.type(), type);
    return method == DecodeMethod.BY_SHUFFLE
        ? step.byShuffle(records)
        : step.decode(records, method == DecodeMethod.IN_PLACE);
  }
}
