package org.rdfpath.jobs.load.update;

import java.io.IOException;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.build.TermCount;
import org.rdfpath.jobs.load.build.TripleBlock;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;

/**
 * Counts how many uses each term loses by the rows of a {@link Removal}, for {@link
 * UnusedTermsStep}. A triple that goes is a use of its three terms, and each graph that loses it a
 * use of that graph's name.
 *
 * <p>The uses of added triples count below 0. A term's sum then falls short of its stored uses, so
 * it stays.
 *
 * <p>Counts are added up in a table with one place for each hash of an id. A term that finds its
 * place taken pushes the other's count out to the shuffle.
 *
 * @param added whether the blocks hold added triples, as forward rows, or else the removal's rows
 * @param rows how many the stage has, by which the table is sized
 */
record CountUses(boolean added, long rows) implements Operator<TripleBlock, TermCount> {
  private static final int MAX_PLACES = 1 << 20;
  private static final int PLACE_BYTES = 2 * Long.BYTES;

  /** About how many counts so many rows give in a store. */
  double counts(Store store) {
    return (double)
        (store.manifest().terms() <= MAX_PLACES ? Math.min(rows, store.manifest().terms()) : rows);
  }

  @Override
  public Sink<TripleBlock> open(Task task, Sink<TermCount> out) {
    long most = Math.min(4 * rows, Math.min(MAX_PLACES, task.bufferBytes() / PLACE_BYTES / 2));
    Table table = new Table(Integer.highestOneBit((int) Math.max(1, most)), added ? -1 : 1, out);
    Sink<TripleBlock> blocks =
        new Unpack()
            .open(
                task,
                row -> {
                  boolean backward = EdgeIds.isBackward(row.edge());
                  if (added || backward) {
                    table.count(row.from());
                    table.count(EdgeIds.predicate(row.edge()));
                    table.count(row.to());
                  }
                  if (!backward && row.graph() != GraphSet.UNNAMED) {
                    table.count(row.graph());
                  }
                });
    return Sink.closing(blocks, table::flush);
  }

  private static final class Table {
    private final long[] ids;
    private final long[] counts;
    private final int step;
    private final Sink<TermCount> out;

    Table(int places, int step, Sink<TermCount> out) {
      this.ids = new long[places];
      this.counts = new long[places];
      this.step = step;
      this.out = out;
    }

    void count(long id) throws IOException {
      // Ids are dense, so their low bits are a perfect hash where the table is large enough.
      int place = (int) id & (ids.length - 1);
      if (ids[place] != id) {
        pushOut(place);
        ids[place] = id;
      }
      counts[place] += step;
    }

    private void pushOut(int place) throws IOException {
      if (counts[place] != 0) {
        out.accept(new TermCount(ids[place], counts[place]));
        counts[place] = 0;
      }
    }

    void flush() throws IOException {
      for (int place = 0; place < ids.length; place++) {
        pushOut(place);
      }
    }
  }
}
