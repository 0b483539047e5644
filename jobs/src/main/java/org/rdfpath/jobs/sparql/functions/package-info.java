/** The functions, operators and order of SPARQL, on values. */
package org.rdfpath.jobs.sparql.functions;
