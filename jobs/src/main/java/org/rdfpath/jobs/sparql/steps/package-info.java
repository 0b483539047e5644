/** Internal: the typed jobs of SPARQL, on solutions as ids. Jena evaluates only expressions. */
package org.rdfpath.jobs.sparql.steps;
