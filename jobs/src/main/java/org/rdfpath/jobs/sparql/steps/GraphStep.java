package org.rdfpath.jobs.sparql.steps;

import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.sparql.expr.Expressions;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * Matches the pattern of a GRAPH in each graph that it is given, within the task. This serves any
 * pattern, and tasks share the graphs between them. A task holds, of one graph at a time, the edges
 * of the predicates that the pattern reads.
 *
 * @param op the GRAPH's number among the query's operators
 * @param kept the slots of its variables
 */
public record GraphStep(PreparedQuery prepared, int op, int[] kept)
    implements Operator<EncodedSolution, EncodedSolution> {
  @Override
  public Sink<EncodedSolution> open(Task task, Sink<EncodedSolution> out) {
    Expressions.Matcher pattern =
        new Expressions(prepared, task).matcher(prepared.index().ops().get(op), task);
    return graph -> pattern.forEach(graph, found -> out.accept(found.only(kept)));
  }
}
