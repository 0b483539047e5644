package org.rdfpath.jobs.library.join;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.Walker;
import org.rdfpath.jobs.plan.Executor;

/**
 * One hop of some records: the edges to follow, and what the nodes reached must pass.
 *
 * @param far the filter on the nodes reached; one that is sure to read files is a node of its own
 */
public record Hop(Edges edges, NodeFilter far, String text) {
  /** One of the ways in which records meet edges. */
  interface Join<T> {
    Flow<T> by(JoinStep<T> step) throws IOException;
  }

  /** Joins, and checks the nodes reached within the join unless their set has become a file. */
  <T> Flow<T> make(Walker<T> walker, Executor executor, Join<T> join) throws IOException {
    NodeTest test = far.prepare(executor);
    return test.reads()
        ? Keep.passing(
            join.by(new JoinStep<>(walker, edges, NodeTest.always())), walker, test, false)
        : join.by(new JoinStep<>(walker, edges, test));
  }
}
