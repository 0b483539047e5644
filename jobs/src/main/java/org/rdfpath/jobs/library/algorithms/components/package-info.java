/** Internal: weakly and strongly connected components. */
package org.rdfpath.jobs.library.algorithms.components;
