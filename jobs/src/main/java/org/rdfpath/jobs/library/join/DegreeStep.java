package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathArrays;
import org.rdfpath.jobs.graph.PathMerge;
import org.rdfpath.jobs.graph.Payload;

/**
 * Counts the paths that one more hop would make of each record, without making them. The records
 * come in order of node.
 */
public record DegreeStep(Edges edges, Payload payload)
    implements Operator<EncodedPath, EncodedPath> {
  @Override
  public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
    return new Batch<>(payload.type(), EncodedPath::end) {
      @Override
      protected void handle(List<EncodedPath> batch, long[] nodes) throws IOException {
        long[] degrees = new long[nodes.length];
        for (long edge : edges.ids()) {
          Batch.merge(
              nodes,
              task.store().adjacency(edge),
              (from, to, cursor) -> {
                long degree = cursor.skipNode();
                for (int i = from; i < to; i++) {
                  degrees[i] += degree;
                }
              });
        }
        PathArrays alike = PathArrays.of(batch);
        if (alike != null) {
          PathArrays longer = new PathArrays(longer(alike.like(), 1), nodes.length);
          for (int i = 0; i < nodes.length; i++) {
            if (degrees[i] > 0) {
              longer.add(
                  nodes[i],
                  payload.weight(PathMerge.multiplyCounts(alike.weight(i), degrees[i])),
                  out);
            }
          }
          longer.flush(out);
          return;
        }
        for (int i = 0; i < nodes.length; i++) {
          if (degrees[i] > 0) {
            out.accept(longer(batch.get(i), degrees[i]));
          }
        }
      }
    };
  }

  private EncodedPath longer(EncodedPath path, long degree) {
    return payload.reduce(
        EncodedPath.summary(
            path.end(),
            path.start(),
            path.length() + 1,
            PathMerge.multiplyCounts(path.weight(), degree)));
  }
}
