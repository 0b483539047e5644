/** Internal. Reads the rows of a table as triples, once its layout is known. */
package org.rdfpath.jobs.load.table.rows;
