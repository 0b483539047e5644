/** Internal: the rows of {@code select(…)}. */
package org.rdfpath.jobs.library.columns;
