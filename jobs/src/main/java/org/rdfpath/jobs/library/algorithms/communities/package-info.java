/** Internal: communities by modularity and by label propagation. */
package org.rdfpath.jobs.library.algorithms.communities;
