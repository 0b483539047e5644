package org.rdfpath.jobs.library.join;

import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.Walker;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.store.Store;

/**
 * The plan for some records that stand at nodes, with what a planner must know to extend it.
 *
 * @param sorted whether the records come in long runs that ascend by node, as a merge join needs
 * @param arrivedBy the edges of the last hop, or null before the first
 */
public record Traversal<T>(
    PhysicalNode<T> node,
    Walker<T> walker,
    Store store,
    boolean sorted,
    @Nullable Edges arrivedBy) {
  /** The share of records taken to pass a condition of which nothing is known. */
  public static final double UNKNOWN_SHARE = 0.5;

  /** Records that have made no hop yet, and come in order of node. */
  public static <T> Traversal<T> startingAt(PhysicalNode<T> nodes, Walker<T> walker, Store store) {
    return new Traversal<>(nodes, walker, store, true, null);
  }

  /** Like records, in the same order, from another plan. */
  public Traversal<T> with(PhysicalNode<T> other) {
    return with(other, sorted);
  }

  public Traversal<T> with(PhysicalNode<T> other, boolean otherSorted) {
    return new Traversal<>(other, walker, store, otherSorted, arrivedBy);
  }

  /** The same records under another walker, which takes over from here. */
  public Traversal<T> as(Walker<T> other) {
    return new Traversal<>(node, other, store, sorted, arrivedBy);
  }

  /** The same records, taken to have come by some edges. */
  public Traversal<T> arrivingBy(@Nullable Edges edges) {
    return new Traversal<>(node, walker, store, sorted, edges);
  }

  /** Adds an operator that keeps the order. */
  public Traversal<T> then(String text, Operator<T, T> operator) {
    return with(node.then(text, operator));
  }

  public Traversal<T> inNodeOrder() {
    return sorted ? this : shuffled("shuffle by last node", walker.byNode());
  }

  /** These records in an order that begins with the node, with like neighbours merged. */
  public Traversal<T> shuffled(String text, Order<T> order) {
    Edges edges = arrivedBy;
    PhysicalNode<T> inOrder =
        node.shuffle(
            text,
            order,
            edges == null || edges.ids().isEmpty()
                ? null
                : () -> edges.reversed().sample(store, walker::probe));
    Combine.Rule<T> merge = walker.merge();
    return with(
        merge == null ? inOrder : inOrder.then("merge like records", new MergeSorted<>(merge)),
        true);
  }

  public Traversal<T> keep(NodeFilter filter, String text) {
    Traversal<T> input = filter.reads() ? inNodeOrder() : this;
    return input.with(
        new Keep<>(
            input.node, "keep " + text, walker, filter, input.sorted, node.rows() * UNKNOWN_SHARE));
  }

  /** One hop by the merge join, as part of the query's {@code step}. */
  public Traversal<T> follow(Hop hop, String step) {
    PhysicalNode<T> input = inNodeOrder().node.serving(step);
    Growth growth = Growth.times(hop.edges().degree(store));
    return after(new MergeJoin<>(input, walker, hop, growth, growth.of(input.rows())), hop.edges());
  }

  /** The records that a hop along some edges has made, merged as far as they can be. */
  public Traversal<T> after(PhysicalNode<T> joined, Edges edges) {
    Growth growth =
        walker.mergesByNode() ? Growth.atMost((double) edges.reversed().nodes(store)) : Growth.NONE;
    return new Traversal<>(
        walker.merge() == null
            ? joined
            : joined.then(
                "combine within each task", walker.combine(edges.reversed().span(store)), growth),
        walker,
        store,
        false,
        edges);
  }
}
