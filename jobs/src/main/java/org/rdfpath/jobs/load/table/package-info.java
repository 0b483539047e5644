/** Internal: guesses how a table of edges or nodes is written, and turns its cells into terms. */
package org.rdfpath.jobs.load.table;
