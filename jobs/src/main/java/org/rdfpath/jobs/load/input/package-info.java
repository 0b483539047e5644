/** Internal: finds RDF files, cuts them into pieces, and reads the triples of a piece. */
package org.rdfpath.jobs.load.input;
