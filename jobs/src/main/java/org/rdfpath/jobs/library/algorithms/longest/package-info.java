/** Internal: the longest path of a search. */
package org.rdfpath.jobs.library.algorithms.longest;
