/** The standard formats of SPARQL's results: of solutions, and of triples. */
package org.rdfpath.tools.format.sparql;
