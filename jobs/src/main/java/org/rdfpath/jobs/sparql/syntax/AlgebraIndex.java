package org.rdfpath.jobs.sparql.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpN;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.error.BadInputException;

/**
 * What an algebra holds, in an order that every parse repeats. The inside of a SERVICE is its
 * endpoint's concern, and is left out.
 *
 * @param ops its operators, those within EXISTS too
 * @param expressions those that our steps evaluate
 * @param functions the calls of functions and operators, wherever they stand
 */
public record AlgebraIndex(
    List<Op> ops, List<Expr> expressions, List<ExprFunction> functions, List<OpService> services) {
  /** Looks through an algebra, and refuses what a store cannot do. */
  public static AlgebraIndex of(Op algebra) {
    AlgebraIndex contents =
        new AlgebraIndex(
            new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    contents.add(algebra, null);
    return contents;
  }

  /** The calls of functions by IRI. */
  List<E_Function> calls() {
    return functions.stream()
        .filter(E_Function.class::isInstance)
        .map(E_Function.class::cast)
        .toList();
  }

  private void add(Op op, @Nullable String within) {
    if (op instanceof OpService service) {
      if (within != null) {
        throw new BadInputException(
            "SERVICE is not supported within "
                + within
                + "; join it"
                + (within.equals("EXISTS") ? ", or use MINUS" : ""));
      }
      services.add(service);
      return;
    }
    ops.add(op);
    for (Expr expression : expressionsOf(op)) {
      expressions.add(expression);
      add(expression);
    }
    List<Op> parts =
        op instanceof Op1 one
            ? List.of(one.getSubOp())
            : op instanceof Op2 two
                ? List.of(two.getLeft(), two.getRight())
                : op instanceof OpN many ? many.getElements() : List.of();
    parts.forEach(part -> add(part, op instanceof OpGraph ? "GRAPH" : within));
  }

  private void add(Expr expression) {
    if (expression instanceof ExprFunctionOp exists) {
      add(exists.getGraphPattern(), "EXISTS");
    } else if (expression instanceof ExprFunction function) {
      functions.add(function);
      function.getArgs().forEach(this::add);
    }
  }

  private static List<Expr> expressionsOf(Op op) {
    List<Expr> found = new ArrayList<>();
    if (op instanceof OpFilter filter) {
      found.addAll(ExprList.splitConjunction(filter.getExprs()).getList());
    } else if (op instanceof OpLeftJoin optional && optional.getExprs() != null) {
      found.addAll(ExprList.splitConjunction(optional.getExprs()).getList());
    } else if (op instanceof OpExtend extend) {
      extend.getVarExprList().forEachExpr((variable, expression) -> found.add(expression));
    } else if (op instanceof OpOrder order) {
      order.getConditions().stream().map(SortCondition::getExpression).forEach(found::add);
    } else if (op instanceof OpGroup group) {
      group.getGroupVars().forEachExpr((variable, expression) -> found.add(expression));
      group.getAggregators().stream()
          .map(aggregate -> aggregate.getAggregator().getExprList())
          .filter(Objects::nonNull)
          .forEach(list -> found.addAll(list.getList()));
    }
    return found;
  }
}
