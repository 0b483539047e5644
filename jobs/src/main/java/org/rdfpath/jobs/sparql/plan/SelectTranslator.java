package org.rdfpath.jobs.sparql.plan;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpDistinctReduced;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprList;
import org.rdfpath.jobs.sparql.expr.SetFunction;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.error.BadInputException;

/** Translates the grouping and the solution modifiers of a SELECT. */
record SelectTranslator(Scope scope) {
  /** GROUP BY. Keys and arguments that are expressions are bound to slots first. */
  SparqlNode group(OpGroup group) {
    PreparedQuery prepared = scope.prepared();
    SparqlNode input = new AlgebraTranslator(scope).translate(group.getSubOp());
    VarExprList computed = new VarExprList();
    group.getGroupVars().forEachExpr(computed::add);
    List<SetFunction> functions = new ArrayList<>();
    for (ExprAggregator aggregate : group.getAggregators()) {
      ExprList arguments = aggregate.getAggregator().getExprList();
      int argument = -1;
      if (arguments != null && !arguments.isEmpty()) {
        Var variable =
            arguments.get(0).isVariable() ? arguments.get(0).asVar() : prepared.hiddenVariable();
        if (!arguments.get(0).isVariable()) {
          computed.add(variable, arguments.get(0));
        }
        argument = prepared.slot(variable);
      }
      functions.add(
          SetFunction.of(aggregate.getAggregator(), argument, prepared.slot(aggregate.getVar())));
    }
    Columns key = Columns.of(prepared.slots(group.getGroupVars().getVars()), prepared);
    return new Modifier.Group(Modifier.Extend.of(input, computed, prepared), key, functions);
  }

  /** The modifiers, which Jena nests in the order slice, distinct, project, order. */
  SparqlNode modifiers(Op outermost) {
    Op op = outermost instanceof OpSlice slice ? slice.getSubOp() : outermost;
    // REDUCED may keep repeats, and keeping them saves a job.
    boolean distinct = op instanceof OpDistinct;
    op = op instanceof OpDistinctReduced each ? each.getSubOp() : op;
    List<Var> projected = op instanceof OpProject project ? project.getVars() : null;
    op = op instanceof OpProject project ? project.getSubOp() : op;
    List<SortCondition> order = op instanceof OpOrder sorted ? sorted.getConditions() : List.of();
    op = op instanceof OpOrder sorted ? sorted.getSubOp() : op;
    if (op.equals(outermost)) {
      throw new BadInputException("'" + op.getName() + "' is not part of SPARQL 1.1");
    }
    PreparedQuery prepared = scope.prepared();
    SparqlNode input = new AlgebraTranslator(scope).translate(op);
    Columns kept =
        Columns.of(projected == null ? prepared.namedSlots() : prepared.slots(projected), prepared);
    SparqlNode rows =
        order.isEmpty()
            ? new Modifier.Project(input, kept, distinct)
            : new Modifier.Sort(input, order, kept, distinct, Long.MAX_VALUE);
    return outermost instanceof OpSlice slice ? limited(rows, slice) : rows;
  }

  private static SparqlNode limited(SparqlNode rows, OpSlice slice) {
    long offset = Math.max(0, slice.getStart());
    long limit = slice.getLength() == Query.NOLIMIT ? Long.MAX_VALUE : slice.getLength();
    return offset == 0 && limit == Long.MAX_VALUE ? rows : new Modifier.Limit(rows, offset, limit);
  }
}
