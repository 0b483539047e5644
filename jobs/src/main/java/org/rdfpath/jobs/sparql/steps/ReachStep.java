package org.rdfpath.jobs.sparql.steps;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.join.Edges;
import org.rdfpath.store.EdgeCursor;

/**
 * Binds a slot to each different node that some hops lead to from the node in another. It reads
 * their partitions at random, and holds the nodes of one hop, so the partitions must fit in memory.
 */
public record ReachStep(int from, List<Edges> hops, int to)
    implements Operator<EncodedSolution, EncodedSolution> {
  /** A table of a fitting size saves most of the time that it takes to grow. */
  private static final int LIKELY_DEGREE = 16;

  private static final int MAX_PRESIZED = 1 << 12;

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    List<List<EdgeCursor>> cursors =
        hops.stream()
            .map(
                hop ->
                    hop.ids().stream().map(edge -> task.store().adjacency(edge).cursor()).toList())
            .toList();
    return row -> {
      long[] nodes = {row.id(from)};
      for (List<EdgeCursor> hop : cursors) {
        task.tick();
        nodes = follow(nodes, hop);
      }
      for (long node : nodes) {
        out.accept(row.withId(to, node));
      }
    };
  }

  private static long[] follow(long[] nodes, List<EdgeCursor> cursors) {
    LongOpenHashSet reached =
        new LongOpenHashSet(Math.min(nodes.length, MAX_PRESIZED) * LIKELY_DEGREE);
    for (EdgeCursor cursor : cursors) {
      for (long node : nodes) {
        for (boolean more = cursor.seek(node) && cursor.from() == node;
            more;
            more = cursor.nextOf(node)) {
          reached.add(cursor.to());
        }
      }
    }
    return reached.toLongArray();
  }
}
