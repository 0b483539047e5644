package org.rdfpath.jobs.library.decode;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.term.RdfTerm;

/** Decodes records by a {@link PartitionedLookup}, within one task and in their order. */
public record DecodeByRanges<T, R>(Decoding<T, R> decoding, RecordType<T> type)
    implements Operator<T, R> {
  private static final RdfTerm[] NO_TERMS = {};

  @Override
  public Sink<T> open(Task task, Sink<R> out) {
    return task.closeLater(
        new PartitionedLookup<>(
            new TermsById(task.store(), task.conf()),
            type,
            (T record) -> LongArrayList.wrap(decoding.ids(record)),
            (record, terms) -> decoding.decoded(record, terms.toArray(NO_TERMS)),
            out,
            task::tick));
  }
}
