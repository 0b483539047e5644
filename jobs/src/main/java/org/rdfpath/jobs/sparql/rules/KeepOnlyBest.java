package org.rdfpath.jobs.sparql.rules;

import com.google.common.primitives.Ints;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.expr.Expr;
import org.rdfpath.jobs.dataflow.TopN;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.solution.Tally;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * Tells a sort under a small LIMIT how few solutions are wanted. Each task then keeps its best in a
 * heap, and only those are shuffled.
 *
 * <pre>{@code
 * sort ?n            =>  sort ?n, for the first 15
 * offset 5 limit 10      offset 5 limit 10
 * }</pre>
 */
final class KeepOnlyBest implements SparqlRule {

  @Override
  public String effect() {
    return "each task passes on only as many solutions as the sort must give";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    return node instanceof Modifier.Limit limit
            && limit.input() instanceof Modifier.Sort sort
            && limit.end() <= TopN.MAX_LIMIT
        ? limit.withInput(
            new Modifier.Sort(
                leading(sort, (int) limit.end(), estimates.scope().prepared()),
                sort.order(),
                sort.kept(),
                sort.distinct(),
                limit.end()))
        : node;
  }

  /**
   * The input of a sort. If the first key is a count, groups that cannot be among the best go
   * early.
   */
  private static SparqlNode leading(Modifier.Sort sort, int wanted, PreparedQuery prepared) {
    SortCondition first = sort.order().get(0);
    Modifier.Extend extend = sort.input() instanceof Modifier.Extend selected ? selected : null;
    Expr key = first.getExpression();
    if (extend != null && key.isVariable() && extend.bindings().hasExpr(key.asVar())) {
      key = extend.bindings().getExpr(key.asVar());
    }
    if (sort.distinct()
        || wanted == 0
        || !key.isVariable()
        || !((extend == null ? sort.input() : extend.input()) instanceof Modifier.Count count)
        || !Ints.contains(count.targets(), prepared.slot(key.asVar()))) {
      return sort.input();
    }
    SparqlNode few =
        new Modifier.Count(
            count.input(),
            count.key(),
            count.weightSlot(),
            count.targets(),
            count.merges(),
            new Tally.KeepLeading(
                count.weightSlot(), wanted, first.getDirection() == Query.ORDER_DESCENDING));
    return extend == null ? few : extend.withInput(few);
  }
}
