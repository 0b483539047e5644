/** Internal. A table as text: its encoding, its dialect, its cells and the words of its header. */
package org.rdfpath.jobs.load.table.cells;
