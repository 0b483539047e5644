package org.rdfpath.parser;

import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the parts of conditions that are about a whole path, and not about one node or edge: each
 * {@link Condition.Cost} and {@link Condition.Order}.
 */
public final class Charges {
  private Charges() {}

  /** Whether a query charges its paths anything. */
  public static boolean areIn(Query query) {
    return Stream.concat(query.startConditions().stream().flatMap(Charges::in), in(query.steps()))
        .anyMatch(Condition.Cost.class::isInstance);
  }

  /** Whether a step has an order, in its own braces or within its group. */
  public static boolean hasOrder(Step step) {
    return in(step).anyMatch(Condition.Order.class::isInstance);
  }

  /** A condition as a list, in which each such part stands alone: {@code a and cost(b)} is two. */
  static List<Condition> apart(Condition condition) {
    return condition instanceof Condition.And and && in(and).findAny().isPresent()
        ? and.operands().stream().flatMap(operand -> apart(operand).stream()).toList()
        : List.of(condition);
  }

  /** The grammar lets them stand under nothing but {@code and}. */
  static Stream<Condition> in(Condition condition) {
    if (condition instanceof Condition.And and) {
      return and.operands().stream().flatMap(Charges::in);
    }
    return condition instanceof Condition.Cost || condition instanceof Condition.Order
        ? Stream.of(condition)
        : Stream.empty();
  }

  static Stream<Condition> in(List<Step> path) {
    return path.stream().flatMap(Charges::in);
  }

  private static Stream<Condition> in(Step step) {
    return Stream.concat(
        step.move() instanceof Move.Group group
            ? group.alternatives().stream().flatMap(Charges::in)
            : Stream.empty(),
        Stream.of(step.everyEdge(), step.everyHop(), step.lastHop())
            .flatMap(List::stream)
            .flatMap(Charges::in));
  }
}
