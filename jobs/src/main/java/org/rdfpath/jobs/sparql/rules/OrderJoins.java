package org.rdfpath.jobs.sparql.rules;

import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.rules.order.JoinOrder;
import org.rdfpath.jobs.sparql.rules.order.MultiwayJoins;
import org.rdfpath.jobs.sparql.rules.order.PairwiseJoins;

/**
 * Decides in which order, and how, the tables of a group are joined; see {@link JoinOrder}. Without
 * it they are joined as written, two at a time, and both sides of each join are shuffled.
 *
 * <pre>{@code
 * join                    =>  select (?a city ?c)
 *   select (?a knows ?b)      merge join (?a age 26)
 *   select (?a city ?c)       merge join (?a knows ?b)
 *   select (?a age 26)
 * }</pre>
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
