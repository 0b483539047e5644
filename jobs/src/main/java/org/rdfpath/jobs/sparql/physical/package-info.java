/**
 * Internal: from the logical plan of a SPARQL query to typed jobs, with the shuffles between them.
 */
package org.rdfpath.jobs.sparql.physical;
