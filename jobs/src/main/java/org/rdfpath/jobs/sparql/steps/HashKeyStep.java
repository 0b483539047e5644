package org.rdfpath.jobs.sparql.steps;

import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.sparql.expr.CompiledExpression;
import org.rdfpath.jobs.sparql.expr.Expressions;
import org.rdfpath.jobs.sparql.functions.TermValues;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * Puts a hash of the value of one operand of an equality into a slot, in place of an id. Equal
 * values have equal hashes.
 *
 * @param equality the number of the expression
 * @param side which operand: 0 or 1. It is also the key of an error, which so matches nothing
 */
public record HashKeyStep(PreparedQuery prepared, int equality, int side, int slot)
    implements Operator<EncodedSolution, EncodedSolution> {
  private static final int SIDES = 2;

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    CompiledExpression operand = new Expressions(prepared, task).argument(equality, side);
    return row -> {
      NodeValue value = operand.value(row);
      out.accept(
          row.withId(
              slot, value == null ? side : SIDES + Integer.toUnsignedLong(TermValues.hash(value))));
    };
  }
}
