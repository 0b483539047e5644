package org.rdfpath.jobs.load.build;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.term.SortKeys;

/**
 * Reads a range of the new dictionary: the new terms at their ids, and between them the stored
 * terms that stay. Both are read in order.
 *
 * @param ranked what {@link RankStep} gave
 * @param stored the new ids of the stored terms, if there are any
 */
record TermMerge(Dataset<LocalTerm> ranked, long[] firstIds, @Nullable Renumbering stored)
    implements Source.RangeReader<NumberedTerm> {
  @Override
  public void read(long from, long to, Task task, Sink<NumberedTerm> out) throws IOException {
    long old = stored == null ? 0 : stored.firstFrom(from);
    try (DatasetCursor<LocalTerm> added = new DatasetCursor<>(ranked, task.conf())) {
      added.seek(
          new LocalTerm(LocalTerm.NO_KEY, 0, 0, 0, from),
          (left, right) -> Long.compare(id(left), id(right)));
      LocalTerm next = nextNew(added, to, task);
      for (long id = from; id < to; id++) {
        if (next != null && id(next) == id) {
          out.accept(new NumberedTerm(id, SortKeys.term(next.key())));
          next = nextNew(added, to, task);
        } else {
          while (requireNonNull(stored).dropped().contains(old)) {
            old++;
          }
          out.accept(new NumberedTerm(id, task.store().dictionary().term(old++)));
        }
      }
    }
  }

  private @Nullable LocalTerm nextNew(DatasetCursor<LocalTerm> added, long end, Task task)
      throws IOException {
    for (LocalTerm term = added.next(); term != null && id(term) < end; term = added.next()) {
      if (term.key().length > 0) {
        return term;
      }
      task.tick();
    }
    return null;
  }

  private long id(LocalTerm term) {
    return firstIds[term.range()] + term.rank();
  }
}
