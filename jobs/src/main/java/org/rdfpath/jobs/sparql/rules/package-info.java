/** Internal: the rules that rewrite the logical plan of a SPARQL query. */
package org.rdfpath.jobs.sparql.rules;
