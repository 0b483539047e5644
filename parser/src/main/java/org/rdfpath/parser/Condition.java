package org.rdfpath.parser;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What stands in square brackets, about a node; or in braces, about an edge's statement. */
public sealed interface Condition {

  /** Whether {@code start()} stands anywhere in a condition. */
  static boolean mentionsStart(Condition condition) {
    if (condition instanceof Test test) {
      return test.values().stream().anyMatch(value -> value.form() == Name.Form.START);
    } else if (condition instanceof Reaches reaches) {
      Test test = reaches.test();
      return (test != null && mentionsStart(test)) || mentionsStart(reaches.path());
    } else if (condition instanceof Aggregated aggregated) {
      return mentionsStart(aggregated.path());
    } else if (condition instanceof Cost cost) {
      return mentionsStart(cost.path());
    } else if (condition instanceof Order) {
      return false;
    } else if (condition instanceof Not not) {
      return mentionsStart(not.operand());
    }
    return (condition instanceof And and ? and.operands() : ((Or) condition).operands())
        .stream().anyMatch(Condition::mentionsStart);
  }

  private static boolean mentionsStart(List<Step> path) {
    return path.stream()
        .anyMatch(
            step ->
                Stream.of(step.everyEdge(), step.everyHop(), step.lastHop())
                        .flatMap(List::stream)
                        .anyMatch(Condition::mentionsStart)
                    || (step.move() instanceof Move.Group group
                        && group.alternatives().stream().anyMatch(Condition::mentionsStart)));
  }

  /**
   * The node itself passes a test. Only {@code equals} has several values, of which any will do.
   */
  record Test(TestFunction function, List<Name> values) implements Condition {
    /** The value of a test that has one. */
    public Name value() {
      return values.get(0);
    }

    /** A test for each of its values. */
    public List<Test> apart() {
      return values.stream().map(value -> new Test(function, List.of(value))).toList();
    }
  }

  /** Some path from the node reaches a node, which passes the test if there is one. */
  record Reaches(List<Step> path, @Nullable Test test) implements Condition {}

  /** An aggregate over the paths from the node passes a test. */
  record Aggregated(List<Step> path, AggregateFunction function, Test test) implements Condition {}

  /** Not a check but a charge: the least number at the end of a path from the node. */
  record Cost(List<Step> path, int offset) implements Condition {}

  /**
   * The edge's value is above, or else below, that of an earlier hop; {@link Orders} says of which.
   *
   * @param own the property that this hop is judged by
   * @param handedOn the property that the next hop is compared with; mostly the same
   * @param min the least difference, or null if it must only be above 0
   */
  record Order(
      boolean increasing,
      Name own,
      Name handedOn,
      @Nullable BigDecimal min,
      @Nullable BigDecimal max,
      int offset)
      implements Condition {
    public String function() {
      return increasing ? "increasing" : "decreasing";
    }

    boolean sharesPropertyWith(Order earlier) {
      return own.text().equals(earlier.own.text()) || own.text().equals(earlier.handedOn.text());
    }
  }

  /** The operand does not hold. */
  record Not(Condition operand) implements Condition {}

  /** Every operand holds. */
  record And(List<Condition> operands) implements Condition {}

  /** Some operand holds. */
  record Or(List<Condition> operands) implements Condition {}
}
