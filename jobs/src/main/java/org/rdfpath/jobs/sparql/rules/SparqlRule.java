package org.rdfpath.jobs.sparql.rules;

import org.rdfpath.jobs.plan.Rule;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;

/** A rule for the plans of SPARQL queries. */
interface SparqlRule extends Rule<SparqlNode, SparqlEstimates> {}
