package org.rdfpath.jobs.sparql.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.sparql.plan.Bindings;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.Scope;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;

/**
 * Joins tables that share no variable on an {@code =} or a {@code sameTerm} between them, where
 * they would otherwise make a cross product. Both get a hash of their operand's value in one hidden
 * slot, which is then the key of the join.
 *
 * <pre>{@code
 * join                  =>  join
 *   select (?a age ?x)        select (?a age ?x), hash ?x + 1
 *   select (?b age ?y)        select (?b age ?y), hash ?y
 * filter ?x + 1 = ?y        filter ?x + 1 = ?y
 * }</pre>
 *
 * <p>The filter stays, since different values may have one hash.
 */
final class JoinOnEquality implements SparqlRule {
  @Override
  public String effect() {
    return "patterns that only an equality links are joined on a hash of its operands";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (node instanceof JoinNode.SidedJoin join) {
      return sided(join, estimates.scope()).orElse(node);
    }
    return node instanceof Modifier.Filter filter && isEquality(filter.condition())
        ? within(filter.input(), filter.condition().getFunction(), estimates.scope())
            .map(filter::withInput)
            .orElse(node)
        : node;
  }

  /** Whether only an equality among its conditions links the sides of an OPTIONAL or an EXISTS. */
  static boolean links(JoinNode.SidedJoin join, Scope scope) {
    return link(join, scope).isPresent();
  }

  static boolean isEquality(Expr condition) {
    return (condition instanceof E_Equals || condition instanceof E_SameTerm)
        && Modifier.Filter.isPure(condition);
  }

  /** An equality, and which of its operands belongs to the left side of a join. */
  private record Link(ExprFunction equality, int left) {}

  private static Optional<Link> link(JoinNode.SidedJoin join, Scope scope) {
    if (join.name() != null
        || join.conditions().isEmpty()
        || !Collections.disjoint(Bindings.certain(join.input()), Bindings.certain(join.right()))) {
      return Optional.empty();
    }
    return join.conditions().stream()
        .filter(JoinOnEquality::isEquality)
        .map(Expr::getFunction)
        .flatMap(equality -> Stream.of(new Link(equality, 0), new Link(equality, 1)))
        .filter(
            link ->
                binds(join.input(), link.equality(), link.left(), scope)
                    && binds(join.right(), link.equality(), 1 - link.left(), scope))
        .findFirst();
  }

  private static Optional<SparqlNode> sided(JoinNode.SidedJoin join, Scope scope) {
    return link(join, scope)
        .map(
            link -> {
              int key = scope.prepared().slot(scope.prepared().hiddenVariable());
              return join.withSides(
                  new Modifier.HashKey(join.input(), link.equality(), link.left(), key),
                  new Modifier.HashKey(join.right(), link.equality(), 1 - link.left(), key));
            });
  }

  /** The plan under a filter, if it has a join of which two unlinked parts bind the operands. */
  private static Optional<SparqlNode> within(SparqlNode node, ExprFunction equality, Scope scope) {
    if (!(node instanceof JoinNode.Join join)) {
      return PushDown.streamed(node)
          .flatMap(input -> within(input, equality, scope))
          .map(input -> PushDown.over(node, input));
    }
    List<SparqlNode> tables = new ArrayList<>();
    @Nullable SparqlNode[] sides = new SparqlNode[2];
    for (List<SparqlNode> component : Components.of(join.tables())) {
      SparqlNode linked = JoinNode.Join.of(component);
      int side = binds(linked, equality, 0, scope) ? 0 : binds(linked, equality, 1, scope) ? 1 : -1;
      if (side < 0) {
        tables.addAll(component);
      } else {
        sides[side] = linked;
      }
    }
    if (sides[0] == null || sides[1] == null) {
      return Optional.empty();
    }
    int key = scope.prepared().slot(scope.prepared().hiddenVariable());
    for (int side = 0; side < sides.length; side++) {
      tables.add(new Modifier.HashKey(Objects.requireNonNull(sides[side]), equality, side, key));
    }
    return Optional.of(JoinNode.Join.of(tables));
  }

  /** Whether an operand has variables, and a table binds them all. */
  private static boolean binds(SparqlNode table, ExprFunction equality, int side, Scope scope) {
    Set<Integer> slots = scope.slots(equality.getArgs().get(side));
    return !slots.isEmpty() && Bindings.certain(table).containsAll(slots);
  }
}
