/** Internal: searches for the cheapest path, or the K best, inside one task. */
package org.rdfpath.jobs.library.bfs.bestfirst;
