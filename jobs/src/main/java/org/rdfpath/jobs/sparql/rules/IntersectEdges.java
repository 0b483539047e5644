package org.rdfpath.jobs.sparql.rules;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.steps.TableJoin;

/**
 * Runs a merge join that binds a variable, and the next one that only checks it, as one
 * intersection of two sorted lists of neighbours. A cycle of patterns then never makes the many
 * solutions that fail to close it, as in a worst-case optimal join.
 *
 * <pre>{@code
 * select (?a knows ?b)      =>  select (?a knows ?b)
 * merge join (?b knows ?c)      intersect (?c knows ?a) with (?b knows ?c)
 * merge join (?c knows ?a)
 * }</pre>
 *
 * <p>Filters between the two joins follow the intersection.
 */
final class IntersectEdges implements SparqlRule {
  @Override
  public String effect() {
    return "two patterns that close a cycle are intersected";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof JoinNode.MergeJoin check) || !isPlain(check, estimates)) {
      return node;
    }
    List<Modifier.Filter> filters = new ArrayList<>();
    SparqlNode under = check.input();
    while (under instanceof Modifier.Filter filter) {
      filters.add(0, filter);
      under = filter.input();
    }
    if (!(under instanceof JoinNode.MergeJoin bind) || !isPlain(bind, estimates)) {
      return node;
    }
    int target = bind.pattern().opposite(bind.key()).slot();
    int otherKey = check.pattern().canSeek(target) ? check.pattern().opposite(target).slot() : -1;
    if (Bindings.possible(bind.input()).contains(target)
        || !Bindings.certain(bind.input()).contains(otherKey)
        || !filters.stream().allMatch(Modifier.Filter::isPure)) {
      return node;
    }
    SparqlNode both =
        new JoinNode.Intersection(
            bind.input(), bind.pattern(), bind.key(), check.pattern(), otherKey);
    for (Modifier.Filter filter : filters) {
      both = filter.withInput(both);
    }
    return both;
  }

  private static boolean isPlain(JoinNode.MergeJoin join, SparqlEstimates estimates) {
    return join.kind() == TableJoin.Kind.INNER
        && join.pattern().predicateSlot() < 0
        && join.pattern().predicates().size() == 1
        && estimates.canListNeighbours(join.pattern());
  }
}
