package org.rdfpath.jobs.sparql.steps;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.join.Batch;
import org.rdfpath.store.EdgeCursor;

/**
 * Joins solutions with two patterns that lead from two of their nodes to one new variable, as those
 * that close a triangle do. It intersects the nodes' edges, and so never makes the solutions of
 * either pattern alone. Solutions should come as for a {@link PatternStep} with the first; the
 * second is read at random, and both must fit in memory.
 *
 * @param first an edge id, which leaves the node in {@code firstSlot}; likewise {@code second}
 */
public record IntersectStep(long first, int firstSlot, long second, int secondSlot, int target)
    implements Operator<EncodedSolution, EncodedSolution> {
  /**
   * With so many times more edges than the first node has, the second's are searched and not read.
   */
  private static final int SEARCH_RATIO = 8;

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    EdgeCursor other = task.store().adjacency(second).cursor();
    LongArrayList ends = new LongArrayList();
    return new Batch<>(EncodedSolution.Type.INSTANCE, row -> row.id(firstSlot)) {
      @Override
      protected void handle(List<EncodedSolution> batch, long[] nodes) throws IOException {
        Batch.merge(
            nodes,
            task.store().adjacency(first),
            (from, to, cursor) -> {
              ends.clear();
              do {
                ends.add(cursor.to());
              } while (cursor.nextOf(nodes[from]));
              for (int at = from; at < to; at++) {
                task.tick();
                long node = batch.get(at).id(secondSlot);
                if (other.seek(node) && other.from() == node) {
                  intersect(batch.get(at), ends, other, out);
                }
              }
            });
      }
    };
  }

  private void intersect(
      EncodedSolution row, LongArrayList ends, EdgeCursor other, Sink<EncodedSolution> out)
      throws IOException {
    if (other.edgesOfNodeInPage() > SEARCH_RATIO * (long) ends.size()) {
      for (int i = 0; i < ends.size(); i++) {
        if (other.nodeReaches(ends.getLong(i))) {
          out.accept(row.withId(target, ends.getLong(i)));
        }
      }
      return;
    }
    long node = other.from();
    int at = 0;
    do {
      int found = Arrays.binarySearch(ends.elements(), at, ends.size(), other.to());
      if (found >= 0) {
        out.accept(row.withId(target, other.to()));
      }
      at = found >= 0 ? found + 1 : -found - 1;
    } while (at < ends.size() && other.nextOf(node));
  }
}
