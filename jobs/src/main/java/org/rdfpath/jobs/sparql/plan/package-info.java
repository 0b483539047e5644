/**
 * Internal: the logical plan of a SPARQL query, over the ids of a store, and how Jena's algebra
 * becomes one.
 */
package org.rdfpath.jobs.sparql.plan;
