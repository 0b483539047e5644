package org.rdfpath.jobs.library.join;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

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
                long degree = 0;
                boolean more = true;
                while (more && cursor.from() == nodes[from]) {
                  int inPage = cursor.edgesOfNodeInPage();
                  degree += inPage;
                  more = cursor.skip(inPage);
                }
                for (int i = from; i < to; i++) {
                  degrees[i] += degree;
                }
              });
        }
        for (int i = 0; i < nodes.length; i++) {
          EncodedPath path = batch.get(i);
          if (degrees[i] > 0) {
            out.accept(
                payload.reduce(
                    EncodedPath.summary(
                        path.end(),
                        path.start(),
                        path.length() + 1,
                        PathMerge.multiplyCounts(path.weight(), degrees[i]))));
          }
        }
      }
    };
  }
}
