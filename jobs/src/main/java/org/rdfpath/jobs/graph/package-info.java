/**
 * Internal: the values that every job on the graph shares: paths as ids, what a record holds of
 * them, sets of nodes, and the edges of a hop.
 */
package org.rdfpath.jobs.graph;
