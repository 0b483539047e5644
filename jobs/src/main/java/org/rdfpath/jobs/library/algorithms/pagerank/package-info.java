/** Internal: PageRank, also personalised and weighted. */
package org.rdfpath.jobs.library.algorithms.pagerank;
