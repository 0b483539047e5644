/**
 * Internal: the bounded breadth-first search step. Each subpackage is one way to search, and {@code
 * org.rdfpath.jobs.search} chooses among them.
 */
package org.rdfpath.jobs.library.bfs;
