/** Notices of the patterns and filters of a SPARQL query that can match nothing in a store. */
package org.rdfpath.jobs.sparql.hints;
