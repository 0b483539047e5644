package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.Matches;
import org.rdfpath.jobs.graph.Walker;

/**
 * The merge join: extends records that come in order of node by the edges that leave their nodes,
 * read straight from the partitions. The graph does not move, and pages that no record needs are
 * not read.
 *
 * @param far a test, which reads no file, for the nodes reached
 */
public record JoinStep<T>(Walker<T> walker, Edges edges, NodeTest far) implements Operator<T, T> {

  @Override
  public Sink<T> open(Task task, Sink<T> out) {
    NodeTest.Checker checker = far.open(task);
    Matches matches = new Matches();
    return new Batch<>(walker.type(), walker::node) {
      @Override
      protected void handle(List<T> batch, long[] nodes) throws IOException {
        Walker.Extender extender = walker.extender(batch, task, out);
        for (long edge : edges.ids()) {
          Batch.merge(
              nodes,
              task.store().adjacency(edge),
              (from, to, cursor) -> {
                do {
                  if (matches.add(from, to, cursor)) {
                    extend(edge, extender);
                  }
                } while (cursor.nextOf(nodes[from]));
              });
          extend(edge, extender);
        }
      }

      private void extend(long edge, Walker.Extender extender) throws IOException {
        task.tick();
        if (!matches.isEmpty()) {
          matches.retain(checker.passing(matches.nodes()));
          try {
            extender.extend(edge, matches);
          } finally {
            // A limit ends a task's work by an exception, after which it is still finished.
            matches.clear();
          }
        }
      }
    };
  }

  /** Extends some records, which stand at one node, by one edge that leaves it. */
  void extend(List<T> records, int from, int to, long edge, long reached, Sink<T> out)
      throws IOException {
    if (far.test(reached)) {
      walker.extendEach(records, from, to, edge, reached, out);
    }
  }
}
