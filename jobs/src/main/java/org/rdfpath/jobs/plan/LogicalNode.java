package org.rdfpath.jobs.plan;

import java.util.function.UnaryOperator;

/** A node of a logical plan, in the language whose nodes are of type {@code N}. */
public interface LogicalNode<N extends LogicalNode<N>> extends PlanNode {
  /** A node like this one, with each node directly under it replaced. */
  N mapChildren(UnaryOperator<N> replace);
}
