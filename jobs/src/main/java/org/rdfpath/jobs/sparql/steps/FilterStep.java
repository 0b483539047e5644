package org.rdfpath.jobs.sparql.steps;

import java.util.Arrays;
import java.util.BitSet;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

/**
 * Keeps the solutions for which an expression holds.
 *
 * @param onlySlot the slot on which alone the outcome depends, so that it can be remembered; or -1
 */
public record FilterStep(Program program, int expression, int onlySlot)
    implements Operator<EncodedSolution, EncodedSolution> {
  private static final int REMEMBERED = 1 << 16;

  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    Expressions expressions = new Expressions(program, task);
    long[] ids = new long[REMEMBERED];
    Arrays.fill(ids, EncodedSolution.UNBOUND);
    BitSet outcomes = new BitSet();
    return row -> {
      long id = onlySlot < 0 ? EncodedSolution.UNBOUND : row.id(onlySlot);
      int place = (int) id & (REMEMBERED - 1);
      if (id < 0 || ids[place] != id) {
        ids[place] = id;
        outcomes.set(place, expressions.holds(expression, row));
      }
      if (outcomes.get(place)) {
        out.accept(row);
      }
    };
  }
}
