/** Internal: the aggregate step, which sums records up in each task and then by group. */
package org.rdfpath.jobs.library.aggregate;
