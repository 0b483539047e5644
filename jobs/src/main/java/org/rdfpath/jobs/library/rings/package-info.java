/** Internal: paths that come back to their start, as {@code .cycles()} asks for. */
package org.rdfpath.jobs.library.rings;
