/** Internal: betweenness. */
package org.rdfpath.jobs.library.algorithms.betweenness;
