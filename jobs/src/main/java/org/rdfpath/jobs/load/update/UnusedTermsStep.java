package org.rdfpath.jobs.load.update;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.build.TermCount;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Partition;
import org.rdfpath.store.graphs.NamedGraphs;

/**
 * Finds the terms that an update leaves without any triple, by reference counting. It is given
 * terms in order, each with the number of its uses in removed triples. If the store has just as
 * many uses of a term, all of them go, and the term is passed on.
 *
 * <p>The stored uses are counted by merging a batch of terms with each partition, which reads only
 * the pages that hold those terms.
 */
record UnusedTermsStep() implements Operator<TermCount, TermCount> {
  /** Two numbers, in lists that grow by half. */
  private static final int TERM_BYTES = 24;

  @Override
  public Sink<TermCount> open(Task task, Sink<TermCount> out) {
    return new Batch(task, out);
  }

  private static final class Batch implements Sink<TermCount> {
    private final Task task;
    private final Sink<TermCount> out;
    private final LongArrayList ids = new LongArrayList();

    /** Each term's removed uses, less the stored ones so far. Below 0, it is known to stay. */
    private final LongArrayList left = new LongArrayList();

    Batch(Task task, Sink<TermCount> out) {
      this.task = task;
      this.out = out;
    }

    @Override
    public void accept(TermCount term) throws IOException {
      ids.add(term.id());
      left.add(term.count());
      if ((long) ids.size() * TERM_BYTES > task.bufferBytes()) {
        finish();
      }
    }

    @Override
    public void finish() throws IOException {
      if (ids.isEmpty()) {
        return;
      }
      for (Partition partition : task.store().manifest().partitions()) {
        int own = NodeRowsStep.indexFrom(partition.id(), ids);
        if (own < ids.size() && ids.getLong(own) == partition.id()) {
          left.set(own, left.getLong(own) - partition.triples());
        }
        subtractEdges(task.store().passing(EdgeIds.of(partition.id(), false)));
        subtractEdges(task.store().passing(EdgeIds.of(partition.id(), true)));
      }
      subtractGraphs();
      for (int i = 0; i < ids.size(); i++) {
        if (left.getLong(i) == 0) {
          out.accept(new TermCount(ids.getLong(i), 1));
        }
      }
      ids.clear();
      left.clear();
    }

    /** Each triple of a graph is a use of its name. */
    private void subtractGraphs() {
      EdgeCursor size = NamedGraphs.of(task.store()).sizes().cursor();
      for (int i = 0; i < ids.size() && size.seek(ids.getLong(i)); i++) {
        left.set(i, left.getLong(i) - (size.from() == ids.getLong(i) ? size.to() : 0));
      }
    }

    private void subtractEdges(Adjacency adjacency) {
      EdgeCursor cursor = adjacency.cursor();
      IdRange span = adjacency.span();
      task.tick();
      int i = NodeRowsStep.indexFrom(span.from(), ids);
      while (i < ids.size() && ids.getLong(i) < span.to()) {
        task.tick();
        long id = ids.getLong(i);
        boolean more = cursor.seek(id);
        while (more && cursor.from() == id && left.getLong(i) >= 0) {
          int edges = cursor.edgesOfNodeInPage();
          left.set(i, left.getLong(i) - edges);
          more = cursor.skipNodeInPage();
        }
        i = more && cursor.from() > id ? NodeRowsStep.indexFrom(cursor.from(), ids) : i + 1;
      }
    }
  }
}
