package org.rdfpath.jobs.sparql.solution;

import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.sparql.functions.TermValues;

/**
 * The order of an ORDER BY, over solutions with the values of their keys. Ties go by the solutions'
 * ids, so the order is the same on every run. As a rule for combining, it keeps the first of equal
 * solutions.
 *
 * @param kept the slots that the sorted solutions keep
 */
public record SortOrder(boolean[] descending, BySlots kept)
    implements Order<AnnotatedSolution>, Combine.Rule<AnnotatedSolution> {
  @Override
  public int compare(AnnotatedSolution left, AnnotatedSolution right) {
    for (int i = 0; i < descending.length; i++) {
      NodeValue first = left.values()[i];
      NodeValue second = right.values()[i];
      int order =
          first == null || second == null
              ? Boolean.compare(first != null, second != null)
              : TermValues.compare(first, second);
      if (order != 0) {
        return descending[i] ? -order : order;
      }
    }
    return kept.compare(left.row(), right.row());
  }

  @Override
  public int hash(AnnotatedSolution annotated) {
    return kept.hash(annotated.row());
  }

  @Override
  public boolean sameGroup(AnnotatedSolution left, AnnotatedSolution right) {
    return kept.sameGroup(left.row(), right.row());
  }

  @Override
  public AnnotatedSolution merge(AnnotatedSolution left, AnnotatedSolution right) {
    return compare(left, right) <= 0 ? left : right;
  }
}
