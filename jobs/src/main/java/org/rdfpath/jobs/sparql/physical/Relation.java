package org.rdfpath.jobs.sparql.physical;

import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.sparql.steps.EncodedSolution;

/**
 * The plan for some solutions, with what a planner must know to extend it.
 *
 * @param sortedBy the slot in whose order they come, or -1
 */
record Relation(PhysicalNode<EncodedSolution> node, int sortedBy) {
  Relation(PhysicalNode<EncodedSolution> node) {
    this(node, -1);
  }

  /** These solutions after something that keeps their order. */
  Relation with(PhysicalNode<EncodedSolution> other) {
    return new Relation(other, sortedBy);
  }
}
