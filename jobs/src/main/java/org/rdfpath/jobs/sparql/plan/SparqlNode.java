package org.rdfpath.jobs.sparql.plan;

import org.rdfpath.jobs.plan.LogicalNode;

/**
 * A node of the logical plan of a SPARQL query. Each gives a bag of solutions, whose variables are
 * numbered slots.
 */
public sealed interface SparqlNode extends LogicalNode<SparqlNode>
    permits Table, JoinNode, Modifier {}
