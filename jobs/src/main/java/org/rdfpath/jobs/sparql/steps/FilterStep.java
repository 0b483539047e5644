package org.rdfpath.jobs.sparql.steps;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.sparql.expr.Expressions;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * Keeps the solutions for which an expression holds.
 *
 * @param slots if the outcome depends on only one or two slots, those, so that it can be remembered
 *     for their ids; else none
 */
public record FilterStep(PreparedQuery prepared, int expression, int[] slots)
    implements Operator<EncodedSolution, EncodedSolution> {
  /** The most slots for which outcomes are remembered. */
  public static final int MAX_SLOTS = 2;

  private static final int REMEMBERED = 1 << 16;

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    Expressions expressions = new Expressions(prepared, task);
    long[] ids = new long[2 * REMEMBERED];
    Arrays.fill(ids, EncodedSolution.UNBOUND);
    boolean[] outcomes = new boolean[REMEMBERED];
    return row -> {
      long first = slots.length == 0 ? EncodedSolution.UNBOUND : row.id(slots[0]);
      long second = slots.length < 2 ? 0 : row.id(slots[1]);
      int place = (int) (first + HashCommon.mix(second)) & (REMEMBERED - 1);
      if (first < 0 || second < 0 || ids[2 * place] != first || ids[2 * place + 1] != second) {
        ids[2 * place] = first;
        ids[2 * place + 1] = second;
        outcomes[place] = expressions.holds(expression, row);
      }
      if (outcomes[place]) {
        out.accept(row);
      }
    };
  }
}
