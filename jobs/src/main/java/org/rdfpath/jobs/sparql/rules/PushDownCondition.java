package org.rdfpath.jobs.sparql.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.expr.Expr;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;

/**
 * Moves a condition of an OPTIONAL or an EXISTS into its pattern, if the pattern binds all its
 * variables. The solutions that fail it are then never joined.
 *
 * <pre>{@code
 * optional join if ?n > 30, with:   =>  optional join, with:
 *   join (?a knows ?b) (?b age ?n)        join (?a knows ?b) (?b age ?n)
 *                                         filter ?n > 30
 * }</pre>
 *
 * <p>A single pattern keeps its conditions outside, where {@link MergeSides} checks them as it
 * seeks.
 */
final class PushDownCondition implements SparqlRule {
  @Override
  public String effect() {
    return "a filter within OPTIONAL or EXISTS runs before the join";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof JoinNode.SidedJoin join)
        || join.conditions().isEmpty()
        || MergeSides.applies(join, estimates)) {
      return node;
    }
    Set<Integer> bound = Bindings.certain(join.right());
    SparqlNode right = join.right();
    List<Expr> rest = new ArrayList<>();
    for (Expr condition : join.conditions()) {
      if (Modifier.Filter.isPure(condition)
          && bound.containsAll(estimates.scope().slots(condition))) {
        right = new Modifier.Filter(right, condition);
      } else {
        rest.add(condition);
      }
    }
    return rest.size() == join.conditions().size()
        ? node
        : new JoinNode.SidedJoin(join.kind(), join.input(), right, rest, join.name());
  }
}
