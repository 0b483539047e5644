/**
 * Internal: the logical plan of an RDFPath query, over the ids of a store, and how a syntax tree
 * becomes one.
 */
package org.rdfpath.jobs.path.plan;
