/** Internal: removes from a plan the variables that nothing reads. */
package org.rdfpath.jobs.sparql.rules.pruning;
