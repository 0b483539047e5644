package org.rdfpath.jobs.query;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.jobs.library.join.JoinStep;
import org.rdfpath.jobs.library.join.KeepStep;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.library.join.Walker;
import org.rdfpath.jobs.plan.Estimates;
import org.rdfpath.store.Store;

/**
 * A flow of records on their way through a plan.
 *
 * @param sorted whether the records come in long runs that ascend by node, as a merge join needs
 * @param arrivedBy the edges of the last hop, or null before the first
 */
record Walk<T>(
    Flow<T> flow, Walker<T> walker, Store store, boolean sorted, @Nullable Edges arrivedBy) {

  Walk<T> with(Flow<T> other, boolean otherSorted) {
    return new Walk<>(other, walker, store, otherSorted, arrivedBy);
  }

  Walk<T> releasing(Dataset<?> dataset) {
    return with(flow.releasing(dataset), sorted);
  }

  /** The same records under another walker, which takes over from here. */
  Walk<T> as(Walker<T> other) {
    return new Walk<>(flow, other, store, sorted, arrivedBy);
  }

  /** Adds an operator that keeps the order. */
  Walk<T> apply(String action, Operator<T, T> operator) {
    return with(flow.apply(action, operator), sorted);
  }

  Walk<T> inNodeOrder() throws IOException {
    return sorted ? this : shuffled("shuffle by last node", walker.byNode());
  }

  /** These records in an order that begins with the node, with like neighbours merged. */
  Walk<T> shuffled(String action, Order<T> order) throws IOException {
    Edges edges = arrivedBy;
    Flow<T> inOrder =
        flow.shuffle(
            action,
            order,
            edges == null ? null : () -> edges.reversed().sample(store, walker::probe));
    Combine.Rule<T> merge = walker.merge();
    return with(merge == null ? inOrder : inOrder.apply("", Combine.sorted(merge)), true);
  }

  Walk<T> keep(NodeTest test, String text) throws IOException {
    Walk<T> input = test.reads() ? inNodeOrder() : this;
    return input.with(
        input.flow.apply(
            "keep [" + text + "]",
            new KeepStep<>(walker, test),
            flow.rows() * Estimates.UNKNOWN_SHARE),
        input.sorted);
  }

  /** One hop by the merge join. */
  Walk<T> follow(JoinStep<T> join, String step, String action) throws IOException {
    Flow<T> input = inNodeOrder().flow;
    return after(
        input.serving(step).apply(action, join, input.rows() * join.edges().degree(store)),
        join.edges());
  }

  /** The records that a hop along some edges has made, merged as far as they can be. */
  Walk<T> after(Flow<T> joined, Edges edges) {
    Combine.Rule<T> merge = walker.merge();
    double rows =
        walker.mergesByNode()
            ? Math.min(joined.rows(), (double) edges.reversed().nodes(store))
            : joined.rows();
    return new Walk<>(
        merge == null ? joined : joined.apply("combine", new Combine<>(walker.type(), merge), rows),
        walker,
        store,
        false,
        edges);
  }
}
