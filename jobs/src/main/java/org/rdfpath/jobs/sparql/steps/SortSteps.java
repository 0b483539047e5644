package org.rdfpath.jobs.sparql.steps;

import java.io.IOException;
import java.util.PriorityQueue;
import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

/** The operators around the shuffle of an ORDER BY. */
public final class SortSteps {
  private SortSteps() {}

  /** Evaluates the sort keys of each solution, and then unbinds all but the {@code kept} slots. */
  public record AddKeys(Program program, int[] keys, int[] kept)
      implements Operator<EncodedSolution, AnnotatedSolution> {
    @Override
    public Sink<EncodedSolution> open(Task task, Sink<AnnotatedSolution> out) {
      Expressions expressions = new Expressions(program, task);
      return row -> {
        NodeValue[] values = new NodeValue[keys.length];
        for (int i = 0; i < keys.length; i++) {
          values[i] = expressions.value(keys[i], row);
          program.bounds().checkHeld(values);
        }
        out.accept(new AnnotatedSolution(row.only(kept), new long[0], values));
      };
    }
  }

  /** Passes on the first {@code limit} solutions of its task, and more only if they are long. */
  public record KeepFirst(SortOrder order, int limit)
      implements Operator<AnnotatedSolution, AnnotatedSolution> {
    @Override
    public Sink<AnnotatedSolution> open(Task task, Sink<AnnotatedSolution> out) {
      PriorityQueue<AnnotatedSolution> worstFirst = new PriorityQueue<>(order.reversed());
      return new Sink<>() {
        private long bytes;

        @Override
        public void accept(AnnotatedSolution solution) throws IOException {
          if (worstFirst.size() < limit
              || (limit > 0 && order.compare(solution, worstFirst.element()) < 0)) {
            worstFirst.add(solution);
            bytes += AnnotatedSolution.Type.INSTANCE.bytes(solution);
            if (worstFirst.size() > limit) {
              bytes -= AnnotatedSolution.Type.INSTANCE.bytes(worstFirst.remove());
            }
          }
          if (bytes > task.bufferBytes()) {
            finish();
          }
        }

        @Override
        public void finish() throws IOException {
          for (AnnotatedSolution solution : worstFirst) {
            out.accept(solution);
          }
          worstFirst.clear();
          bytes = 0;
        }
      };
    }
  }

  /** Takes the keys off again. */
  public record DropKeys() implements MapOperator<AnnotatedSolution, EncodedSolution> {
    @Override
    public EncodedSolution map(AnnotatedSolution solution) {
      return solution.row();
    }
  }
}
