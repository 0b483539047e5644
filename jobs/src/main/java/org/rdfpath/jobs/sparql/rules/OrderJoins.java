package org.rdfpath.jobs.sparql.rules;

import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;

/**
 * Decides in which order, and how, the tables of a group are joined. Without it they are joined as
 * written, two at a time.
 */
final class OrderJoins implements SparqlRule {
  @Override
  public String effect() {
    return "the manifest's counts choose the order of the joins";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof JoinNode.Join join)) {
      return node;
    }
    return estimates.scope().options().pairwise()
        ? new PairwiseJoins(estimates).of(join.tables())
        : new MultiwayJoins(estimates).of(join.tables());
  }
}
