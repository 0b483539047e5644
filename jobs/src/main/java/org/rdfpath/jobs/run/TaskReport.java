package org.rdfpath.jobs.run;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.FilePart;

/** What a task of a stage's last phase tells the client. */
record TaskReport<T>(
    long rowsOut, long writtenBytes, @Nullable FilePart<T> part, List<Serializable> notes)
    implements Serializable {}
