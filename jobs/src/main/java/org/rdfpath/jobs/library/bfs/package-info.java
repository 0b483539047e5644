/** Internal: the bounded breadth-first search step, one stage for each level. */
package org.rdfpath.jobs.library.bfs;
