/**
 * Flat results: one typed column for each value, for readers that know nothing of RDF. Start at
 * {@link org.rdfpath.tools.format.flat.FlatTable}.
 */
package org.rdfpath.tools.format.flat;
