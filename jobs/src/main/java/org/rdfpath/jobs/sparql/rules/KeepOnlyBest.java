package org.rdfpath.jobs.sparql.rules;

import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;

/**
 * Tells a sort under a small LIMIT how few solutions are wanted, so that each task passes on only
 * its best.
 */
final class KeepOnlyBest implements SparqlRule {
  /** The most solutions that a task holds in memory. */
  private static final int MAX_HELD = 20_000;

  @Override
  public String effect() {
    return "each task passes on only as many solutions as the sort must give";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    return node instanceof Modifier.Limit limit
            && limit.input() instanceof Modifier.Sort sort
            && limit.end() <= MAX_HELD
        ? limit.withInput(
            new Modifier.Sort(
                sort.input(), sort.order(), sort.kept(), sort.distinct(), limit.end()))
        : node;
  }
}
