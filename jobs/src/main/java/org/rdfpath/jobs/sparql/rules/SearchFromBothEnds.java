package org.rdfpath.jobs.sparql.rules;

import java.util.List;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;

/**
 * Searches a property path between two constants from both. Each search goes about half as deep,
 * and in a graph that branches that is a small part of the work.
 */
final class SearchFromBothEnds implements SparqlRule {
  @Override
  public String effect() {
    return "a path between two constants advances from whichever has the smaller frontier";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    return node instanceof Table.Closure closure
            && closure.slots().isEmpty()
            && closure.near().id() != closure.far().id()
            && closure.far().id() < estimates.store().dictionary().all().to()
            && closure.search().filter(search -> hasOnlyEdges(search.body())).isPresent()
        ? closure.in(Table.Closure.Mode.BOTH_ENDS)
        : node;
  }

  /** Whether some steps are sequences and alternatives of edges, with no repetition among them. */
  private static boolean hasOnlyEdges(List<Op> steps) {
    return !steps.isEmpty()
        && steps.stream()
            .allMatch(
                step ->
                    step instanceof Op.Follow
                        || (step instanceof Op.Either either
                            && either.branches().stream()
                                .allMatch(SearchFromBothEnds::hasOnlyEdges)));
  }
}
