package org.rdfpath.jobs.library.cost;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import org.rdfpath.jobs.library.join.Batch;
import org.rdfpath.store.Adjacency;

/**
 * The nodes that one edge id leads to from each node of a batch, as ranges of one list. For the
 * subjects of some statements, mostly each has one.
 */
public record Targets(int[] first, int[] past, LongArrayList nodes) {
  /** Those of some nodes that ascend. */
  public static Targets of(long[] batch, Adjacency adjacency) throws IOException {
    Targets targets =
        new Targets(new int[batch.length], new int[batch.length], new LongArrayList(batch.length));
    Batch.merge(
        batch,
        adjacency,
        (from, to, cursor) -> {
          int first = targets.nodes.size();
          do {
            targets.nodes.add(cursor.to());
          } while (cursor.nextOf(batch[from]));
          for (int i = from; i < to; i++) {
            targets.first[i] = first;
            targets.past[i] = targets.nodes.size();
          }
        });
    return targets;
  }

  /** How many the node with this index in the batch has. */
  public int count(int index) {
    return past[index] - first[index];
  }

  public long get(int index, int nth) {
    return nodes.getLong(first[index] + nth);
  }

  LongList of(int index) {
    return nodes.subList(first[index], past[index]);
  }
}
