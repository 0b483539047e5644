/**
 * Internal: breadth-first search inside one task, which seeks in the store and shuffles nothing.
 */
package org.rdfpath.jobs.library.bfs.local;
