/**
 * Internal. The readers of RDF's syntaxes. Jena and Titanium do most of the parsing; these classes
 * keep terms as they were written, bound the work, and go on after an error.
 */
package org.rdfpath.jobs.load.rdf;
