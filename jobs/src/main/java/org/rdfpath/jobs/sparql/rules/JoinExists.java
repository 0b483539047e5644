package org.rdfpath.jobs.sparql.rules;

import java.util.Collections;
import java.util.List;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.rdfpath.jobs.plan.PlanNode;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.Reachability;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.steps.TableJoin;

/**
 * Turns a FILTER of EXISTS into a semi-join, and one of NOT EXISTS into an anti-join.
 *
 * <pre>{@code
 * select (?a knows ?b)             =>  select (?a knows ?b)
 * filter not exists (?b knows ?a)      not exists join, with:
 *                                        select (?b knows ?a)
 * }</pre>
 *
 * <p>Its pattern must have the same solutions whatever is known of its variables, so it may hold
 * only triple patterns, paths and unions, under any filters. A pattern with several parts is joined
 * only if it has few solutions beside those to be tested. Otherwise each solution is tested on its
 * own, which ends at the first match.
 */
final class JoinExists implements SparqlRule {
  /** Testing one solution costs about as much as a join takes for so many. */
  private static final double TEST_WORK = 4;

  @Override
  public String effect() {
    return "EXISTS is a join on ids, and not a test of each solution";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof Modifier.Filter filter)) {
      return node;
    }
    boolean negated = filter.condition() instanceof E_LogicalNot;
    Expr tested = negated ? ((E_LogicalNot) filter.condition()).getArg() : filter.condition();
    if (!(tested instanceof ExprFunctionOp exists)) {
      return node;
    }
    Op pattern = exists.getGraphPattern();
    List<Expr> conditions =
        pattern instanceof OpFilter inner
            ? ExprList.splitConjunction(inner.getExprs()).getList()
            : List.of();
    pattern = pattern instanceof OpFilter inner ? inner.getSubOp() : pattern;
    if (!isPlain(pattern) || !conditions.stream().allMatch(Modifier.Filter::isPure)) {
      return node;
    }
    SparqlNode right = estimates.scope().translate(pattern);
    conditions.forEach(estimates.scope()::slots);
    TableJoin.Kind kind =
        (exists instanceof E_Exists) != negated ? TableJoin.Kind.EXISTS : TableJoin.Kind.NOT_EXISTS;
    JoinNode.SidedJoin join = new JoinNode.SidedJoin(kind, filter.input(), right, conditions, null);
    boolean pays =
        MergeSides.applies(join, estimates)
            || (JoinOnEquality.links(join, estimates.scope()) && !searchesEverywhere(right))
            || (!Collections.disjoint(Bindings.certain(filter.input()), Bindings.certain(right))
                && !searchesEverywhere(right)
                && estimates.work(right) < TEST_WORK * estimates.rows(filter.input()));
    return pays ? join : node;
  }

  private static boolean isPlain(Op op) {
    if (op instanceof OpJoin || op instanceof OpUnion) {
      return isPlain(((Op2) op).getLeft()) && isPlain(((Op2) op).getRight());
    }
    return op instanceof OpSequence sequence
        ? sequence.getElements().stream().allMatch(JoinExists::isPlain)
        : op instanceof OpBGP || op instanceof OpPath;
  }

  /** On its own, a path of no edge between two variables matches only the nodes of the graph. */
  private static boolean searchesEverywhere(PlanNode node) {
    return node instanceof Reachability path
        ? path.near().isVariable()
        : node.branches().stream().anyMatch(branch -> searchesEverywhere(branch.node()));
  }
}
