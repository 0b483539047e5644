package org.rdfpath.jobs.sparql.rules;

import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;

/**
 * Applies a FILTER as soon as its variables are certainly bound, before the joins that follow.
 *
 * <pre>{@code
 * select (?a age ?n)        =>  select (?a age ?n)
 * merge join (?a knows ?b)      filter ?n * 2 > 90
 * filter ?n * 2 > 90            merge join (?a knows ?b)
 * }</pre>
 *
 * <p>It does not fire for EXISTS or RAND, whose outcome depends on more than those variables.
 */
final class PushDownFilter implements SparqlRule {
  @Override
  public String effect() {
    return "a filter runs as soon as its variables are bound";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof Modifier.Filter filter) || !filter.isPure()) {
      return node;
    }
    return new PushDown(estimates.scope().slots(filter.condition()), filter::withInput)
        .under(filter.input())
        .orElse(node);
  }
}
