package org.rdfpath.jobs.dataflow.runtime;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one stage cost.
 *
 * @param jobId the Hadoop job that ran it, or null if the client did
 * @param writtenBytes what it wrote to the file system: its output
 * @param spilledBytes what its shuffle wrote to its tasks' local disks
 * @param reducerRows the records that each reducer took from the shuffle
 * @param counts what its operators have counted, by the number of the counter
 */
public record StageProfile(
    String name,
    @Nullable String jobId,
    int mappers,
    int reducers,
    long millis,
    long rowsIn,
    long rowsOut,
    long shuffleBytes,
    long writtenBytes,
    long spilledBytes,
    List<Long> reducerRows,
    Map<Integer, Long> counts) {}
