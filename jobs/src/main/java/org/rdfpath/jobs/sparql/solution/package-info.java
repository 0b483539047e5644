/** Internal: the rows of SPARQL as ids, and how they are sorted, counted and decoded. */
package org.rdfpath.jobs.sparql.solution;
