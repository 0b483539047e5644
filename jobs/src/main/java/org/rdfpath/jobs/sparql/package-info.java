/** Internal: SPARQL queries, from Jena's algebra to a physical plan. */
package org.rdfpath.jobs.sparql;
