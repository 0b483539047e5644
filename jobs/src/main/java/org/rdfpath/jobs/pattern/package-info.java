/**
 * Internal: steps and conditions over the ids of a store, such as {@code knows(*3) [age]}. RDFPath
 * queries and the property paths of SPARQL are both translated into these.
 */
package org.rdfpath.jobs.pattern;
