package org.rdfpath.jobs.sparql.rules;

import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;

/**
 * Searches a property path between two variables from one start at a time within each task, if its
 * partitions fit in memory. A search level by level would shuffle every pair, and sort it against
 * those already found.
 */
final class SearchEachStart implements SparqlRule {
  @Override
  public String effect() {
    return "each task searches a path from its starts one by one, and shuffles no pairs";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    return node instanceof Table.Closure closure
            && closure.mode() == Table.Closure.Mode.PAIRS
            && closure.slots().size() == 2
            && closure.hops().isPresent()
            && estimates.canListNeighbours(Ops.allEdges(closure.steps()))
        ? closure.in(Table.Closure.Mode.EACH_START)
        : node;
  }
}
