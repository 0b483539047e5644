package org.rdfpath.jobs.sparql.steps;

import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

/** Binds slots to the values of expressions. */
public record ExtendStep(Program program, int[] slots, int[] expressions)
    implements Operator<EncodedSolution, EncodedSolution> {

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    Expressions evaluator = new Expressions(program, task);
    return row -> out.accept(evaluator.extend(row, slots, expressions));
  }
}
