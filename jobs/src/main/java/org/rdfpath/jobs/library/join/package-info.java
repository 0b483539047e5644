/** Internal: the join step, which extends paths by edges and tests the nodes that they reach. */
package org.rdfpath.jobs.library.join;
