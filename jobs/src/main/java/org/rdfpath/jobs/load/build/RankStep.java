package org.rdfpath.jobs.load.build;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.FilePart;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.buffer.PartWriter;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.term.SortKeys;

/**
 * Numbers the distinct terms of one range of the dictionary, given all their occurrences in order.
 *
 * <p>A term's id is its place among all terms, but a task sees only its own range. So it gives
 * ranks that count from 0, and reports how many terms it had. The prefix sums of those counts
 * ({@link #firstIds}) turn ranks into ids: after ranges of 5 and 3 terms, rank 2 in the third is
 * the id 10.
 *
 * <p>In an update, a rank also counts the stored terms that stay and sort before the term.
 *
 * @param dropped the stored terms that go, or null if there is no store to rank among
 */
record RankStep(@Nullable SortedIds dropped) implements Operator<LocalTerm, LocalTerm> {
  private static final int MARKS = 2;

  /**
   * The new terms of one range.
   *
   * @param returning how many of them are dropped terms that come back
   * @param places the stored terms before which they go, if there are both
   */
  record Range(
      int index, long terms, long numbers, long returning, @Nullable FilePart<TermCount> places)
      implements Serializable {}

  /** What to add to the ranks of each range, by its index, to make them ids. */
  static long[] firstIds(List<Range> ranges) {
    long[] firstIds = new long[ranges.size() + 1];
    for (Range range : ranges) {
      firstIds[range.index() + 1] = firstIds[range.index()] + range.terms();
    }
    return firstIds;
  }

  @Override
  public Sink<LocalTerm> open(Task task, Sink<LocalTerm> out) throws IOException {
    StoredTerms stored = dropped == null ? null : new StoredTerms(task, dropped);
    return new Sink<>() {
      private byte[] last = LocalTerm.NO_KEY;
      private long rank;
      private long terms;
      private long numbers;

      @Override
      public void accept(LocalTerm term) throws IOException {
        boolean isNew = false;
        if (!Arrays.equals(term.key(), last)) {
          last = term.key();
          isNew = stored == null || !stored.meet(last);
          rank = terms + (stored == null ? 0 : stored.before());
          terms += isNew ? 1 : 0;
          numbers += isNew && SortKeys.isNumber(last) ? 1 : 0;
        }
        out.accept(
            new LocalTerm(
                isNew ? last : LocalTerm.NO_KEY, term.chunk(), term.local(), task.index(), rank));
      }

      @Override
      public void finish() throws IOException {
        task.report(
            new Range(
                task.index(),
                terms,
                numbers,
                stored == null ? 0 : stored.returning,
                stored == null ? null : stored.places()));
      }
    };
  }

  /** A place in the store's dictionary, which only moves on. */
  private static final class StoredTerms {
    private final Dictionary dictionary;
    private final SortedIds dropped;
    private final PartWriter<TermCount> file;
    private final Sink<TermCount> places;
    private long place;
    private long returning;

    StoredTerms(Task task, SortedIds dropped) throws IOException {
      String name = "places-" + task.index() + ".avro";
      this.dictionary = task.store().dictionary();
      this.dropped = dropped;
      this.file =
          new PartWriter<>(
              TermCount.Type.INSTANCE,
              new Path(task.outputFolder(), name),
              task.create(name, false),
              MARKS);
      this.places = new TermCount.AddUp().open(task, file);
    }

    /** Moves to a term, and says whether it is there and stays. If not, notes its place. */
    boolean meet(byte[] key) throws IOException {
      long found = dictionary.seek(key, place);
      place = found < 0 ? -1 - found : found;
      boolean stays = found >= 0 && !dropped.contains(place);
      if (!stays) {
        returning += found >= 0 ? 1 : 0;
        places.accept(new TermCount(place, 1));
      }
      return stays;
    }

    /** How many terms before this place stay. */
    long before() {
      return place - dropped.countBelow(place);
    }

    @Nullable FilePart<TermCount> places() throws IOException {
      places.finish();
      FilePart<TermCount> part = file.toPart();
      return part.rows() == 0 ? null : part;
    }
  }
}
