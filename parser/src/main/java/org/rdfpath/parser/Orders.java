package org.rdfpath.parser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Tells which earlier check each {@code increasing(…)} or {@code decreasing(…)} is compared with.
 * Checks that are compared share a <em>clock</em>, which holds the value of the latest such hop.
 *
 * <p>A check continues the latest earlier one that names the same property or, failing that, has
 * the same direction. So {@code a {increasing(sent)} > b {increasing(paid)}} has one clock, and
 * {@code {increasing(time) and decreasing(amount)}} has two. No two checks of one hop share a
 * clock.
 */
public final class Orders {
  private final List<Condition.Order> earlier = new ArrayList<>();
  private final Map<Condition.Order, Integer> clocks = new HashMap<>();
  private int count;

  private Orders() {}

  public static Orders of(Query query) {
    Orders orders = new Orders();
    orders.visit(query.steps(), Set.of());
    return orders;
  }

  /** How many clocks there are. */
  public int count() {
    return count;
  }

  /** The number of a check's clock, counted from 0. */
  public int clockOf(Condition.Order check) {
    return clocks.getOrDefault(check, -1);
  }

  /** The checks of a clock, as they stand in the query. */
  public List<Condition.Order> checksOf(int clock) {
    return earlier.stream()
        .filter(check -> clockOf(check) == clock)
        .sorted(Comparator.comparingInt(Condition.Order::offset))
        .toList();
  }

  /** Visits some steps, which stand in groups whose own checks have the clocks {@code around}. */
  private void visit(List<Step> path, Set<Integer> around) {
    for (Step step : path) {
      List<Condition.Order> checks =
          step.everyEdge().stream()
              .filter(Condition.Order.class::isInstance)
              .map(Condition.Order.class::cast)
              .toList();
      Set<Integer> taken = new HashSet<>(around);
      continueWhere(checks, taken, Condition.Order::sharesPropertyWith);
      continueWhere(checks, taken, (one, other) -> one.increasing() == other.increasing());
      for (Condition.Order check : checks) {
        taken.add(clocks.computeIfAbsent(check, first -> count++));
      }
      earlier.addAll(0, checks);
      if (step.move() instanceof Move.Group group) {
        group.alternatives().forEach(alternative -> visit(alternative, taken));
      }
    }
  }

  private void continueWhere(
      List<Condition.Order> checks,
      Set<Integer> taken,
      BiPredicate<Condition.Order, Condition.Order> alike) {
    for (Condition.Order check : checks) {
      for (Condition.Order other : earlier) {
        if (!clocks.containsKey(check) && alike.test(check, other) && taken.add(clockOf(other))) {
          clocks.put(check, clockOf(other));
        }
      }
    }
  }
}
