/**
 * Internal: multi-source breadth-first search (Then and others, 2014). Thousands of searches
 * advance together, since a node carries one bit for each source that has reached it.
 */
package org.rdfpath.jobs.library.bfs.bitwise;
