package org.rdfpath.jobs.sparql.steps;

import java.util.List;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.aggregate.Aggregation;
import org.rdfpath.jobs.sparql.expr.Expressions;
import org.rdfpath.jobs.sparql.expr.SetFunction;
import org.rdfpath.jobs.sparql.solution.AnnotatedSolution;
import org.rdfpath.jobs.sparql.solution.BySlots;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * The aggregates of a GROUP BY: how those of one solution start, how two merge, and what they end
 * as.
 */
public record GroupStep(PreparedQuery prepared, BySlots key, List<SetFunction> functions)
    implements Combine.Rule<AnnotatedSolution> {

  public Aggregation<AnnotatedSolution> aggregation() {
    return new Aggregation<>(
        AnnotatedSolution.Type.INSTANCE, new AnnotatedSolution.ByRow(key), this);
  }

  /** Makes the partial aggregate of one solution, for the functions at some indexes. */
  public record Start(GroupStep group, int[] indexes, int weightSlot)
      implements Operator<EncodedSolution, AnnotatedSolution> {
    @Override
    public Sink<EncodedSolution> open(Task task, Sink<AnnotatedSolution> out) {
      Expressions expressions = new Expressions(group.prepared, task);
      return row -> {
        AnnotatedSolution state = group.empty(row.only(group.key.slots()));
        for (int index : indexes) {
          group.functions.get(index).start(row, expressions, state, index);
          group.functions.get(index).repeat(state, index, row.weight(weightSlot));
          group.prepared.limits().checkHeld(state.values());
        }
        out.accept(state);
      };
    }
  }

  /**
   * Binds the result of each function in the solution of its group; see {@link ExtendStep} for
   * {@code findsIds}.
   */
  public record Finish(GroupStep group, boolean findsIds)
      implements Operator<AnnotatedSolution, EncodedSolution> {
    @Override
    public Sink<AnnotatedSolution> open(Task task, Sink<EncodedSolution> out) {
      Expressions expressions = new Expressions(group.prepared, task, findsIds);
      return state -> {
        EncodedSolution row = state.row();
        for (int i = 0; i < group.functions.size(); i++) {
          SetFunction function = group.functions.get(i);
          row = expressions.bind(row, function.target(), function.result(state, i));
        }
        out.accept(row);
      };
    }
  }

  /** The partial aggregate of a group without any solution. */
  public AnnotatedSolution empty(EncodedSolution group) {
    return AnnotatedSolution.ofGroup(group, functions.size());
  }

  @Override
  public int hash(AnnotatedSolution state) {
    return key.hash(state.row());
  }

  @Override
  public boolean sameGroup(AnnotatedSolution left, AnnotatedSolution right) {
    return key.sameGroup(left.row(), right.row());
  }

  @Override
  public AnnotatedSolution merge(AnnotatedSolution left, AnnotatedSolution right) {
    AnnotatedSolution sum =
        new AnnotatedSolution(left.row(), left.counts().clone(), left.values().clone());
    for (int i = 0; i < functions.size(); i++) {
      functions.get(i).add(sum, right, i, prepared.limits());
    }
    prepared.limits().checkHeld(sum.values());
    return sum;
  }

  @Override
  public boolean grows() {
    return functions.stream()
        .anyMatch(function -> function.name() == SetFunction.Name.GROUP_CONCAT);
  }
}
