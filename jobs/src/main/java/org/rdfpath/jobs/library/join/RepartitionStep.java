package org.rdfpath.jobs.library.join;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.EncodedPath;

/**
 * The reduce side of the {@link RepartitionJoin}: each node's edges come before its paths, and are
 * held.
 */
record RepartitionStep(JoinStep<EncodedPath> step) implements Operator<JoinSide, EncodedPath> {
  private static final int EDGE_BYTES = 32;

  @Override
  public Sink<JoinSide> open(Task task, Sink<EncodedPath> out) {
    // The edges of a node that has more than a buffer of them are read from the store again.
    Sink<EncodedPath> atHub = step.open(task, out);
    return new Sink<>() {
      private final LongArrayList edges = new LongArrayList();
      private long node = -1;
      private boolean hub;

      @Override
      public void accept(JoinSide side) throws IOException {
        if (side.node() != node) {
          node = side.node();
          edges.clear();
          hub = false;
        }
        EncodedPath path = side.path();
        if (path == null) {
          hub |= (long) edges.size() / 2 * EDGE_BYTES > task.bufferBytes();
          if (!hub) {
            edges.add(side.edge());
            edges.add(side.to());
          }
        } else if (hub) {
          atHub.accept(path);
        } else {
          List<EncodedPath> one = List.of(path);
          for (int i = 0; i < edges.size(); i += 2) {
            step.extend(one, 0, 1, edges.getLong(i), edges.getLong(i + 1), out);
          }
        }
      }

      @Override
      public void finish() throws IOException {
        atHub.finish();
      }
    };
  }
}
