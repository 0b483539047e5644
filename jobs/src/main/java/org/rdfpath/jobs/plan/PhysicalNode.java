package org.rdfpath.jobs.plan;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;

/**
 * A node of a physical plan, which gives records of type {@code T}. Nodes are immutable, and
 * building one runs nothing. A choice that needs measured sizes is a node whose text says so.
 */
public sealed interface PhysicalNode<T> extends PlanNode {
  /** How a node bears on the cutting of a plan into stages. */
  enum Boundary {
    /** It joins the stage that it is in. */
    NONE,
    /** It sorts its input, and a stage has at most one shuffle. */
    SHUFFLE,
    /** It needs its input stored, which ends a stage. */
    BARRIER,
    /** The client works it out from its stored input, without a stage. */
    CLIENT
  }

  RecordType<T> type();

  /** About how many records it gives. */
  double rows();

  default Boundary boundary() {
    return Boundary.NONE;
  }

  /** A node without an input. */
  non-sealed interface Leaf<T> extends PhysicalNode<T> {
    Flow<T> open(Executor executor) throws IOException;
  }

  /** A node that makes its records of those of an input. */
  non-sealed interface Unary<I, O> extends PhysicalNode<O> {
    @Override
    PhysicalNode<I> input();

    Flow<O> apply(Flow<I> input, Executor executor) throws IOException;

    /** Whether it can give records for an empty input. If not, it is skipped for one. */
    default boolean runsOnEmpty() {
      return false;
    }
  }

  /**
   * A node that gives records of the type that it takes; unless it says otherwise, about as many.
   */
  interface SameType<T> extends Unary<T, T> {
    @Override
    default RecordType<T> type() {
      return input().type();
    }

    @Override
    default double rows() {
      return input().rows();
    }
  }

  /** These records after an operator that gives about as many as it takes. */
  default PhysicalNode<T> then(String text, Operator<T, T> operator) {
    return then(text, operator, Growth.NONE);
  }

  default PhysicalNode<T> then(String text, Operator<T, T> operator, Growth growth) {
    return then(text, type(), operator, growth);
  }

  default <O> PhysicalNode<O> then(
      String text, RecordType<O> typeOut, Operator<T, O> operator, Growth growth) {
    return new Apply<>(this, text, typeOut, operator, growth, growth.of(rows()));
  }

  /** These records, of which there are not as many as the nodes so far have expected. */
  default PhysicalNode<T> expecting(Growth growth) {
    return then("", Operator.identity(), growth);
  }

  /** These records sorted. */
  default PhysicalNode<T> shuffle(String text, Order<T> order) {
    return shuffle(text, order, null);
  }

  /** These records sorted, with ranges cut from {@code likely} if no better sample is at hand. */
  default PhysicalNode<T> shuffle(String text, Order<T> order, @Nullable Supplier<List<T>> likely) {
    return new Exchange<>(this, text, type(), order, likely, rows());
  }

  /**
   * Names the part of the query that the stage at this point serves, for its job and the profile.
   */
  default PhysicalNode<T> serving(String step) {
    return new Label<>(this, step, type(), rows());
  }
}
