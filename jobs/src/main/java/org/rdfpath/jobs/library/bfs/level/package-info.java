/**
 * Internal: breadth-first search with one stage for each level. The map side extends the frontier,
 * and the reduce side keeps the paths that improve on earlier levels. It holds nothing of the graph
 * in memory.
 */
package org.rdfpath.jobs.library.bfs.level;
