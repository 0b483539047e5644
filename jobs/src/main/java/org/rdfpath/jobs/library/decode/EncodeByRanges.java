package org.rdfpath.jobs.library.decode;

import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

/**
 * Finds the ids of records' terms by a {@link PartitionedLookup}, within one task and in their
 * order.
 */
public record EncodeByRanges<T>(Encoding<T> encoding, RecordType<T> type)
    implements Operator<T, T> {

  @Override
  public Sink<T> open(Task task, Sink<T> out) {
    return task.closeLater(
        new PartitionedLookup<>(
            new IdsByTerm(task.store(), task.conf()),
            type,
            encoding::terms,
            encoding::encoded,
            out,
            task::tick));
  }
}
