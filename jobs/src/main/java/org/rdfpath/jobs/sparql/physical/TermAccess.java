package org.rdfpath.jobs.sparql.physical;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.rdfpath.jobs.library.decode.Decode;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.library.decode.EncodeByRanges;
import org.rdfpath.jobs.plan.Growth;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.sparql.expr.SetFunction;
import org.rdfpath.jobs.sparql.plan.Columns;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.Scope;
import org.rdfpath.jobs.sparql.solution.AnnotatedSolution;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.ExtendStep;
import org.rdfpath.jobs.sparql.steps.FetchTerms;
import org.rdfpath.jobs.sparql.steps.FindIds;
import org.rdfpath.jobs.sparql.steps.GroupStep;
import org.rdfpath.jobs.sparql.steps.TableJoin;
import org.rdfpath.jobs.sparql.syntax.BloomCall;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/**
 * Plans how operators get at the dictionary. If it fits in a task's memory, they read it as they go
 * and nothing is added to the plan. Otherwise a node before them fetches the terms that they will
 * look at, and a node after them finds the ids of the terms that they computed.
 */
record TermAccess(PreparedQuery prepared, DecodeMethod method) {

  static TermAccess of(Scope scope) {
    return new TermAccess(scope.prepared(), DecodeMethod.cheapest(scope.store(), scope.conf()));
  }

  /** The slots whose terms some expressions look at. */
  int[] slotsOf(Collection<Expr> expressions) {
    return expressions.stream()
        .flatMap(TermAccess::parts)
        .filter(Expr::isVariable)
        .mapToInt(variable -> prepared.slot(variable.asVar()))
        .distinct()
        .toArray();
  }

  /** An expression and its parts, but for those of BOUND and EXISTS, which go by ids. */
  private static Stream<Expr> parts(Expr expression) {
    return expression instanceof ExprFunction call && !(call instanceof E_Bound)
        ? Stream.concat(Stream.of(call), call.getArgs().stream().flatMap(TermAccess::parts))
        : Stream.of(expression);
  }

  private boolean isNeeded(int[] slots) {
    return method != DecodeMethod.IN_PLACE && slots.length > 0;
  }

  /** Solutions that carry the terms of some slots, for an operator that makes others of them. */
  PhysicalNode<EncodedSolution> fetched(PhysicalNode<EncodedSolution> rows, int[] slots) {
    return isNeeded(slots)
        ? new Decode<>(rows, action(slots), new FetchTerms(slots), rows.type(), method)
        : rows;
  }

  /** Solutions after a step that looks at the terms of some slots, and passes them on. */
  PhysicalNode<EncodedSolution> around(
      PhysicalNode<EncodedSolution> rows,
      int[] slots,
      UnaryOperator<PhysicalNode<EncodedSolution>> step) {
    return dropped(step.apply(fetched(rows, slots)), slots);
  }

  private PhysicalNode<EncodedSolution> dropped(PhysicalNode<EncodedSolution> rows, int[] slots) {
    return isNeeded(slots) ? rows.then("", new FetchTerms.Drop()) : rows;
  }

  private String action(int[] slots) {
    return "fetch the terms of " + Columns.of(slots, prepared).names();
  }

  /** A join with conditions. Its tables must stay in their tasks, so they take no more shuffles. */
  PhysicalNode<EncodedSolution> joined(
      TableJoin join, List<PhysicalNode<EncodedSolution>> tables, String step, double rows) {
    int[] slots = slotsOf(Arrays.stream(join.conditions()).mapToObj(prepared::expression).toList());
    FetchTerms.OfAnnotated fetch = new FetchTerms.OfAnnotated(new FetchTerms(slots));
    UnaryOperator<PhysicalNode<AnnotatedSolution>> prepare =
        sorted ->
            isNeeded(slots)
                ? new Decode<>(sorted, action(slots), fetch, sorted.type(), DecodeMethod.BY_RANGES)
                : sorted;
    return dropped(join.of(tables, step, rows, prepare), slots);
  }

  /** Solutions with variables bound to the values of expressions. */
  PhysicalNode<EncodedSolution> extended(
      PhysicalNode<EncodedSolution> rows, Modifier.Extend extend) {
    List<Var> variables = extend.bindings().getVars();
    List<Expr> all = variables.stream().map(extend.bindings()::getExpr).toList();
    // A bare variable is copied by its id.
    List<Expr> computed = all.stream().filter(expression -> !expression.isVariable()).toList();
    boolean later =
        method != DecodeMethod.IN_PLACE
            && !computed.isEmpty()
            && all.stream().skip(1).flatMap(TermAccess::parts).noneMatch(TermAccess::needsIds);
    int[] targets = prepared.slots(variables);
    ExtendStep step =
        new ExtendStep(
            prepared, targets, all.stream().mapToInt(prepared::number).toArray(), !later);
    PhysicalNode<EncodedSolution> bound =
        around(rows, slotsOf(computed), input -> input.then(extend.text(), step));
    return later ? withIds(bound, targets) : bound;
  }

  private static boolean needsIds(Expr part) {
    return part instanceof ExprFunctionOp
        || (part instanceof E_Function call && call.getFunctionIRI().equals(BloomCall.IRI));
  }

  /** The slots whose terms some aggregates look at. */
  static int[] slotsOf(Stream<SetFunction> functions) {
    return functions
        .filter(function -> function.name() != SetFunction.Name.COUNT)
        .mapToInt(SetFunction::argument)
        .distinct()
        .toArray();
  }

  /**
   * The solution of each group. Counts repeat too much for their ids to be worth a pass by ranges.
   */
  PhysicalNode<EncodedSolution> finished(PhysicalNode<AnnotatedSolution> groups, GroupStep step) {
    boolean later = step.key().slots().length > 0 && isNeeded(slotsOf(step.functions().stream()));
    PhysicalNode<EncodedSolution> rows =
        groups.then(
            "", EncodedSolution.Type.INSTANCE, new GroupStep.Finish(step, !later), Growth.NONE);
    return later
        ? withIds(rows, step.functions().stream().mapToInt(SetFunction::target).toArray())
        : rows;
  }

  private PhysicalNode<EncodedSolution> withIds(PhysicalNode<EncodedSolution> rows, int[] slots) {
    return rows.then(
        "find the ids of "
            + Columns.of(slots, prepared).names()
            + " "
            + DecodeMethod.BY_RANGES.manner(),
        new EncodeByRanges<>(new FindIds(slots), rows.type()));
  }
}
