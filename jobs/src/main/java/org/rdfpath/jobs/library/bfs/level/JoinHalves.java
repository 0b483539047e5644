package org.rdfpath.jobs.library.bfs.level;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.PathOrder;

/**
 * Joins the two halves of a bidirectional search: each path from the start with each path from the
 * target that has reached the same node. Both come in order of node, so this is a merge join.
 *
 * @param behind the paths from the target, with their hops as they read forwards
 */
record JoinHalves(Dataset<EncodedPath> behind) implements Operator<EncodedPath, EncodedPath> {
  @Override
  public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
    return into(out, task.closeLater(new DatasetCursor<>(behind, task.conf())));
  }

  /** The best joined path, for the client to tell whether the searches have met. */
  Optional<EncodedPath> best(Dataset<EncodedPath> ahead, Configuration conf) throws IOException {
    EncodedPath best = null;
    try (DatasetCursor<EncodedPath> first = new DatasetCursor<>(ahead, conf);
        DatasetCursor<EncodedPath> second = new DatasetCursor<>(behind, conf)) {
      // Each side skips to the other's next node, and lands on its own best path there.
      EncodedPath left = first.peek();
      while (left != null) {
        EncodedPath right = second.seek(left, PathOrder.BY_END);
        if (right != null && right.end() == left.end()) {
          EncodedPath joined = joined(left, right);
          best = best == null ? joined : PathMerge.BEST.merge(best, joined);
        }
        left =
            right == null
                ? null
                : first.seek(
                    EncodedPath.at(Math.max(right.end(), left.end() + 1)), PathOrder.BY_END);
      }
    }
    return Optional.ofNullable(best);
  }

  private static Sink<EncodedPath> into(Sink<EncodedPath> out, DatasetCursor<EncodedPath> cursor) {
    return left -> {
      // A node may have many halves on either side, so the cursor goes back to its first each time.
      cursor.seek(EncodedPath.at(left.end() - 1), PathOrder.BY_END);
      EncodedPath right = cursor.seek(left, PathOrder.BY_END);
      for (; right != null && right.end() == left.end(); right = cursor.peek()) {
        out.accept(joined(left, right));
        cursor.next();
      }
    };
  }

  private static EncodedPath joined(EncodedPath left, EncodedPath right) {
    long[] hops = Arrays.copyOf(left.hops(), left.hops().length + right.hops().length);
    System.arraycopy(right.hops(), 0, hops, left.hops().length, right.hops().length);
    return new EncodedPath(
        right.start(), left.start(), left.length() + right.length(), 1, hops, EncodedPath.NONE);
  }
}
