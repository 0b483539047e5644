package org.rdfpath.jobs.library.decode;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Records with their terms: the rows of a result, or those that an expression is about to look at.
 *
 * @param action what the plan's text calls this, before it names the method
 */
public record Decode<T, R>(
    PhysicalNode<T> input,
    String action,
    Decoding<T, R> decoding,
    RecordType<R> type,
    DecodeMethod method)
    implements PhysicalNode.Unary<T, R> {

  /** The rows of a result. */
  public Decode(
      PhysicalNode<T> input, Decoding<T, R> decoding, RecordType<R> type, DecodeMethod method) {
    this(input, "decode", decoding, type, method);
  }

  @Override
  public String text() {
    return action + " " + method.manner();
  }

  @Override
  public double rows() {
    return input.rows();
  }

  @Override
  public Boundary boundary() {
    return switch (method) {
      case IN_PLACE, BY_RANGES -> Boundary.NONE;
      case BY_SHUFFLE, BY_COUNT -> Boundary.SHUFFLE;
    };
  }

  @Override
  public Flow<R> apply(Flow<T> records, Executor executor) throws IOException {
    DecodeStep<T, R> step = new DecodeStep<>(decoding, input.type(), type);
    return switch (method) {
      case IN_PLACE -> step.inPlace(records);
      case BY_RANGES -> step.byRanges(records);
      case BY_SHUFFLE -> step.byShuffle(records);
      case BY_COUNT -> step.byCount(records);
    };
  }
}
