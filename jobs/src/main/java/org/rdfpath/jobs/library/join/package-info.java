/** Internal: the join step, which extends paths by edges, and the paths that it works on. */
package org.rdfpath.jobs.library.join;
