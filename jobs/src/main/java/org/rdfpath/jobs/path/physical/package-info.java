/**
 * Internal: from the logical plan of an RDFPath query to the library's typed jobs, with the
 * shuffles between them.
 */
package org.rdfpath.jobs.path.physical;
