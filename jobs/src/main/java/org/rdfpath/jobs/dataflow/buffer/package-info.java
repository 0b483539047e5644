/** Where a task keeps records: sorted in memory, spilled to disk, or written as a part. */
package org.rdfpath.jobs.dataflow.buffer;
