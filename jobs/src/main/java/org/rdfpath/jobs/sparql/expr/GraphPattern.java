package org.rdfpath.jobs.sparql.expr;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.core.Var;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.PatternTerm;

/**
 * GRAPH, as the specification defines it: its pattern is matched in one named graph after another,
 * and each solution is joined with the graph's name.
 *
 * @param name the variable of the graph's name, or its id
 */
record GraphPattern(PatternTerm name, Subpattern inner, ActiveGraph active) implements Subpattern {
  static GraphPattern of(OpGraph op, Expressions expressions, Task task) {
    Node name = op.getNode();
    ActiveGraph active = new ActiveGraph(task);
    return new GraphPattern(
        Var.isVar(name)
            ? PatternTerm.variable(expressions.slot(Var.alloc(name)))
            : new PatternTerm(
                -1,
                task.store()
                    .dictionary()
                    .id(JenaTerms.term(name))
                    .orElse(EncodedSolution.NOT_STORED)),
        expressions.patternsOf(active).of(op.getSubOp()),
        active);
  }

  @Override
  public boolean any(
      EncodedSolution outer, EncodedSolution joined, Predicate<EncodedSolution> accept) {
    long wanted = name.wanted(Subpattern.both(outer, joined));
    return wanted != EncodedSolution.UNBOUND
        ? anyIn(wanted, outer, joined, accept)
        : active.candidates().anyMatch(graph -> anyIn(graph, outer, joined, accept));
  }

  private boolean anyIn(
      long graph,
      EncodedSolution outer,
      EncodedSolution joined,
      Predicate<EncodedSolution> accept) {
    active.tick();
    return active.enter(graph)
        && inner.any(
            outer,
            requireNonNull(name.match(joined, graph)),
            row -> {
              EncodedSolution named = name.match(row, graph);
              return named != null && accept.test(named);
            });
  }

  @Override
  public Work work(EncodedSolution known) {
    return name.wanted(known) == EncodedSolution.UNBOUND ? Work.SEARCH_EVERYWHERE : Work.NESTED;
  }
}
