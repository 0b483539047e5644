package org.rdfpath.jobs.sparql.plan;

import java.util.Set;
import org.rdfpath.jobs.identity.NameFilter;
import org.rdfpath.jobs.identity.NodeNames;

/**
 * How a SPARQL query is to be answered.
 *
 * @param pairwise whether patterns are selected by a job of their own and then joined two at a time
 * @param errorRate that of the filters which SERVICE sends
 * @param disabled the names of the rules that are switched off
 */
public record SparqlOptions(
    boolean pairwise, NodeNames.Lookup names, double errorRate, Set<String> disabled) {
  public static SparqlOptions with(NodeNames.Lookup names) {
    return new SparqlOptions(false, names, NameFilter.DEFAULT_ERROR_RATE, Set.of());
  }
}
