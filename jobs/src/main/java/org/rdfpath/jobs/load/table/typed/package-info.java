/** Internal. Reads Parquet and Avro tables as rows of cells, and says what type each column has. */
package org.rdfpath.jobs.load.table.typed;
