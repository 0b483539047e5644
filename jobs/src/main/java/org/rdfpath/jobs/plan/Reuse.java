package org.rdfpath.jobs.plan;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;

/**
 * Stores its input, so that a plan can {@link Read} it any number of times, and gives that plan's
 * records.
 */
public record Reuse<I, O>(
    PhysicalNode<I> input, Variable<Dataset<I>> name, PhysicalNode<O> body, boolean runsOnEmpty)
    implements PhysicalNode.Unary<I, O> {
  /** A node whose body gives nothing for an empty input. */
  public Reuse(PhysicalNode<I> input, Variable<Dataset<I>> name, PhysicalNode<O> body) {
    this(input, name, body, false);
  }

  @Override
  public String text() {
    return "store as " + name.name();
  }

  @Override
  public List<Branch> branches() {
    return List.of(new Branch("then", body));
  }

  @Override
  public RecordType<O> type() {
    return body.type();
  }

  @Override
  public double rows() {
    return body.rows();
  }

  @Override
  public Boundary boundary() {
    return Boundary.BARRIER;
  }

  @Override
  public Flow<O> apply(Flow<I> records, Executor executor) throws IOException {
    Dataset<I> stored = records.materialize();
    return executor.with(name, stored).flow(body).releasing(stored);
  }
}
