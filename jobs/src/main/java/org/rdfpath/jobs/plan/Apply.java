package org.rdfpath.jobs.plan;

import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;

/** The records of an input after an operator. */
record Apply<I, O>(
    PhysicalNode<I> input,
    String text,
    RecordType<O> type,
    Operator<I, O> operator,
    Growth growth,
    double rows)
    implements PhysicalNode.Unary<I, O> {
  @Override
  public Flow<O> apply(Flow<I> records, Executor executor) {
    return records.apply(text, type, operator, growth.of(records.rows()));
  }
}
