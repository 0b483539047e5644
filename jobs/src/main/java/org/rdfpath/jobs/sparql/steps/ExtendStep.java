package org.rdfpath.jobs.sparql.steps;

import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.sparql.expr.Expressions;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * Binds slots to the values of expressions.
 *
 * @param findsIds whether it looks the values up in the dictionary, or leaves that to {@link
 *     FindIds}
 */
public record ExtendStep(PreparedQuery prepared, int[] slots, int[] expressions, boolean findsIds)
    implements Operator<EncodedSolution, EncodedSolution> {

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    Expressions evaluator = new Expressions(prepared, task, findsIds);
    return row -> out.accept(evaluator.extend(row, slots, expressions));
  }
}
