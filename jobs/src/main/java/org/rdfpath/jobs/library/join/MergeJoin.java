package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.Walker;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;

/** A hop by the {@link JoinStep}, for an input that is in order of node. */
record MergeJoin<T>(PhysicalNode<T> input, Walker<T> walker, Hop hop, Growth growth, double rows)
    implements PhysicalNode.SameType<T> {
  @Override
  public String text() {
    return "merge join " + hop.text();
  }

  @Override
  public List<Branch> branches() {
    return hop.far().sets();
  }

  @Override
  public Flow<T> apply(Flow<T> records, Executor executor) throws IOException {
    return hop.make(
        walker, executor, step -> records.apply(text(), step, growth.of(records.rows())));
  }
}
