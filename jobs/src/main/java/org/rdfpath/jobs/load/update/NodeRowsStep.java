package org.rdfpath.jobs.load.update;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.TermCount;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Partition;

/**
 * Given distinct nodes in order, gives the rows that leave them in both copies of every partition.
 * A batch of nodes is merged with each, which reads only their pages.
 */
record NodeRowsStep() implements Operator<TermCount, IdTriple> {
  /** A number, in a list that grows by half. */
  private static final int NODE_BYTES = 12;

  @Override
  public Sink<TermCount> open(Task task, Sink<IdTriple> out) {
    LongArrayList nodes = new LongArrayList();
    return new Sink<>() {
      @Override
      public void accept(TermCount node) throws IOException {
        nodes.add(node.id());
        if ((long) nodes.size() * NODE_BYTES > task.bufferBytes()) {
          finish();
        }
      }

      @Override
      public void finish() throws IOException {
        if (!nodes.isEmpty()) {
          for (Partition partition : task.store().manifest().partitions()) {
            read(EdgeIds.of(partition.id(), false), nodes, task, out);
            read(EdgeIds.of(partition.id(), true), nodes, task, out);
          }
          nodes.clear();
        }
      }
    };
  }

  private static void read(long edge, LongArrayList nodes, Task task, Sink<IdTriple> out)
      throws IOException {
    Adjacency adjacency = task.store().passing(edge);
    EdgeCursor cursor = adjacency.cursor();
    IdRange span = adjacency.span();
    task.tick();
    int i = indexFrom(span.from(), nodes);
    while (i < nodes.size() && nodes.getLong(i) < span.to()) {
      long node = nodes.getLong(i);
      boolean more = cursor.seek(node);
      for (; more && cursor.from() == node; more = cursor.next()) {
        task.tick();
        out.accept(new IdTriple(edge, node, cursor.to()));
      }
      i = more ? indexFrom(cursor.from(), nodes) : nodes.size();
    }
  }

  /** The place of the first of some ids in order that is not below this one. */
  static int indexFrom(long id, LongArrayList ids) {
    int found = Arrays.binarySearch(ids.elements(), 0, ids.size(), id);
    return found < 0 ? -1 - found : found;
  }
}
