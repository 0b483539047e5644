/** Internal: the decode job, which turns ids into terms, and the rows of a result. */
package org.rdfpath.jobs.library.decode;
