/** Internal: the operators of SPARQL: joins, filters, groups and sorts. */
package org.rdfpath.jobs.sparql.steps;
