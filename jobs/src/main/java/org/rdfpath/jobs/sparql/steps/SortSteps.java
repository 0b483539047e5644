package org.rdfpath.jobs.sparql.steps;

import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.jobs.dataflow.MapOperator;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.sparql.expr.Expressions;
import org.rdfpath.jobs.sparql.solution.AnnotatedSolution;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/** The operators around the shuffle of an ORDER BY. */
public final class SortSteps {
  private SortSteps() {}

  /** Evaluates the sort keys of each solution, and then unbinds all but the {@code kept} slots. */
  public record AddKeys(PreparedQuery prepared, int[] keys, int[] kept)
      implements Operator<EncodedSolution, AnnotatedSolution> {
    @Override
    public Sink<EncodedSolution> open(Task task, Sink<AnnotatedSolution> out) {
      Expressions expressions = new Expressions(prepared, task);
      return row -> {
        NodeValue[] values = new NodeValue[keys.length];
        for (int i = 0; i < keys.length; i++) {
          values[i] = expressions.value(keys[i], row);
          prepared.limits().checkHeld(values);
        }
        out.accept(new AnnotatedSolution(row.only(kept), new long[0], values));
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
