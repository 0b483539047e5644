/** Internal: triangles and clustering. */
package org.rdfpath.jobs.library.algorithms.triangles;
