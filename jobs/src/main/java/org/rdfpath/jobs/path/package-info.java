/** Internal: RDFPath queries, from their text to a physical plan. */
package org.rdfpath.jobs.path;
