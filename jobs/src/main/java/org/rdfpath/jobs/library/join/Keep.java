package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.Walker;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.PhysicalNode;

/**
 * Keeps the records whose node passes a filter. If one of its sets turns out too large for a
 * bitmap, records that are not {@code sorted} by node are shuffled to be merged with it.
 */
record Keep<T>(
    PhysicalNode<T> input,
    String text,
    Walker<T> walker,
    NodeFilter filter,
    boolean sorted,
    double rows)
    implements PhysicalNode.SameType<T> {
  @Override
  public List<Branch> branches() {
    return filter.sets();
  }

  @Override
  public Flow<T> apply(Flow<T> records, Executor executor) throws IOException {
    return passing(records, walker, filter.prepare(executor), sorted);
  }

  static <T> Flow<T> passing(Flow<T> records, Walker<T> walker, NodeTest test, boolean sorted)
      throws IOException {
    Flow<T> ordered =
        test.reads() && !sorted
            ? records.shuffle("shuffle by last node", walker.byNode())
            : records;
    return ordered.apply(
        "keep", new KeepStep<>(walker, test), ordered.rows() * Traversal.UNKNOWN_SHARE);
  }
}
