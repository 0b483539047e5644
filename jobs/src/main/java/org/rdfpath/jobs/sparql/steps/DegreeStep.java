package org.rdfpath.jobs.sparql.steps;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.library.join.Batch;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.Weights;

/**
 * A join whose matches are only counted: it multiplies each solution's weight by the number of
 * edges that leave the node in a slot, and drops the solution if none does. It never reads where
 * they lead. Solutions should come as for a {@link PatternStep}.
 */
public record DegreeStep(Edges edges, int slot, int weightSlot)
    implements Operator<EncodedSolution, EncodedSolution> {
  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    return new Batch<>(EncodedSolution.Type.INSTANCE, row -> row.id(slot)) {
      @Override
      protected void handle(List<EncodedSolution> batch, long[] nodes) throws IOException {
        long[] degrees = new long[nodes.length];
        for (long edge : edges.ids()) {
          Batch.merge(
              nodes,
              task.store().adjacency(edge),
              (from, to, cursor) -> {
                long degree = cursor.skipNode();
                for (int at = from; at < to; at++) {
                  degrees[at] += degree;
                }
              });
        }
        for (int at = 0; at < nodes.length; at++) {
          if (degrees[at] > 0) {
            EncodedSolution row = batch.get(at);
            out.accept(
                row.withWeight(weightSlot, Weights.times(row.weight(weightSlot), degrees[at])));
          }
        }
      }
    };
  }
}
