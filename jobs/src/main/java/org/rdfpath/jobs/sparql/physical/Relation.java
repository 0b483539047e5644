package org.rdfpath.jobs.sparql.physical;

import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.solutions.IdSolution;

/**
 * The plan for some solutions, with what a planner must know to extend it.
 *
 * @param sortedBy the slot in whose order they come, or -1
 */
record Relation(PhysicalNode<IdSolution> node, int sortedBy) {
  Relation(PhysicalNode<IdSolution> node) {
    this(node, -1);
  }

  /** These solutions after something that keeps their order. */
  Relation with(PhysicalNode<IdSolution> other) {
    return new Relation(other, sortedBy);
  }
}
