package org.rdfpath.jobs.sparql.rules;

import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.store.Store;

/**
 * Searches a property path between two constants from the end at which its edges fan out less, such
 * as up a hierarchy and not down, and only until it reaches the other.
 */
final class StopAtTarget implements SparqlRule {
  @Override
  public String effect() {
    return "a path between two constants is searched from its cheaper end, until it reaches the other";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof Table.Closure closure)
        || !closure.slots().isEmpty()
        || closure.mode() == Table.Closure.Mode.BOTH_ENDS) {
      return node;
    }
    Store store = estimates.store();
    boolean backward =
        closure.far().id() < store.dictionary().all().to()
            && Ops.allEdges(closure.turned()).degree(store)
                < Ops.allEdges(closure.steps()).degree(store);
    return (backward ? closure.reversed() : closure).in(Table.Closure.Mode.TARGET);
  }
}
