package org.rdfpath.jobs.sparql.rules;

import org.rdfpath.jobs.plan.PlanText;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.rules.pruning.Need;
import org.rdfpath.jobs.sparql.rules.pruning.Pruning;

/**
 * Works out from the top of a plan which variables are needed, and drops the others before a
 * shuffle. Where solutions are only counted, or their repeats do not matter, it never binds them: a
 * pattern gives its nodes with their degrees, and a join multiplies by a degree or only looks for a
 * match.
 *
 * <pre>{@code
 * select (?a knows ?b)      =>  count (?a knows ?b) by object
 * merge join (?b knows ?c)      multiply by the matches of (?b knows ?c)
 * count ids                     count ids
 * }</pre>
 */
final class DropUnused implements SparqlRule {
  @Override
  public String effect() {
    return "variables that nothing needs are not shuffled, and their matches only counted";
  }

  @Override
  public boolean descendsInto(SparqlNode node) {
    return false;
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    Pruning pruning = new Pruning(estimates);
    SparqlNode pruned = pruning.of(node, Need.allOf(node));
    return PlanText.of(pruned).equals(PlanText.of(node)) ? node : pruned;
  }
}
