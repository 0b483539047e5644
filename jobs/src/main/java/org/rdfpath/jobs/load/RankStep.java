package org.rdfpath.jobs.load;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.term.SortKeys;

/**
 * Numbers the distinct terms of one range of the dictionary, given all their occurrences in order.
 */
record RankStep() implements Operator<LocalTerm, LocalTerm> {

  /** What one range holds. */
  record Range(int index, long terms, long numbers) implements Serializable {}

  /** The id at which each range starts, by its index. */
  static long[] firstIds(List<Range> ranges) {
    long[] firstIds = new long[ranges.size() + 1];
    for (Range range : ranges) {
      firstIds[range.index() + 1] = firstIds[range.index()] + range.terms();
    }
    return firstIds;
  }

  @Override
  public Sink<LocalTerm> open(Task task, Sink<LocalTerm> out) {
    return new Sink<>() {
      private byte[] last = LocalTerm.NO_KEY;
      private long terms;
      private long numbers;

      @Override
      public void accept(LocalTerm term) throws IOException {
        boolean first = !Arrays.equals(term.key(), last);
        if (first) {
          last = term.key();
          terms++;
          numbers += SortKeys.isNumber(last) ? 1 : 0;
        }
        out.accept(
            new LocalTerm(
                first ? last : LocalTerm.NO_KEY,
                term.chunk(),
                term.local(),
                task.index(),
                terms - 1));
      }

      @Override
      public void finish() {
        task.report(new Range(task.index(), terms, numbers));
      }
    };
  }
}
