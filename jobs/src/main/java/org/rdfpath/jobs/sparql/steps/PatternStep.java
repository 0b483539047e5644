package org.rdfpath.jobs.sparql.steps;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.join.Batch;
import org.rdfpath.store.Adjacency;

/**
 * Joins solutions that come in order of a slot with a pattern, by a merge with its partition: the
 * pattern is neither written nor shuffled. If the pattern's other end is known too, as a constant
 * or as the filter key of the join, it is checked.
 */
public record PatternStep(EncodedPattern pattern, int slot)
    implements Operator<EncodedSolution, EncodedSolution> {

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    PatternTerm far = pattern.opposite(slot);
    Adjacency adjacency = task.store().adjacency(pattern.edgeFrom(slot));
    List<EncodedSolution> open = new ArrayList<>();
    return new Batch<>(EncodedSolution.Type.INSTANCE, row -> row.id(slot)) {
      @Override
      protected void handle(List<EncodedSolution> batch, long[] nodes) throws IOException {
        Batch.merge(
            nodes,
            adjacency,
            (from, to, cursor) -> {
              open.clear();
              for (EncodedSolution row : batch.subList(from, to)) {
                if (far.wanted(row) == EncodedSolution.UNBOUND) {
                  open.add(row);
                } else if (cursor.nodeReaches(far.wanted(row))) {
                  out.accept(row);
                }
              }
              for (boolean more = !open.isEmpty(); more; more = cursor.nextOf(nodes[from])) {
                task.tick();
                for (EncodedSolution row : open) {
                  out.accept(requireNonNull(row.bind(far.slot(), cursor.to())));
                }
              }
            });
      }
    };
  }
}
