package org.rdfpath.jobs.sparql.rules.order;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rdfpath.jobs.sparql.plan.Size;

/**
 * The order of a join's jobs, by Algorithm 1 of Liu, Yin and Gao: join every table that has the
 * most frequent variable, and repeat. Among the orders that its ties allow, it takes one with the
 * fewest joins, and among those the one expected to make the fewest solutions.
 *
 * @param keys the slot of each join, in order; -1 joins two tables that share no variable
 */
public record JoinOrder(List<Integer> keys, double cost) {
  /** How many partial orders are tried before ties are broken without looking ahead. */
  private static final int MAX_TRIED = 2000;

  private static final Comparator<JoinOrder> BETTER =
      Comparator.comparingInt((JoinOrder order) -> order.keys.size())
          .thenComparingDouble(JoinOrder::cost);

  static JoinOrder of(List<Size> tables) {
    return best(tables, new AtomicInteger());
  }

  /** The indexes of the tables that a join on a key takes. */
  static List<Integer> joined(List<Size> tables, int key) {
    Stream<Integer> indexes = IntStream.range(0, tables.size()).boxed();
    Stream<Integer> bySize = indexes.sorted(Comparator.comparingDouble(i -> tables.get(i).rows()));
    return (key < 0 ? bySize.limit(2) : bySize.filter(i -> tables.get(i).values().containsKey(key)))
        .toList();
  }

  private static JoinOrder best(List<Size> tables, AtomicInteger tried) {
    if (tables.size() <= 1) {
      return new JoinOrder(List.of(), 0);
    }
    Map<Integer, Integer> frequency = new TreeMap<>(Map.of(-1, 1));
    tables.forEach(
        table -> table.values().keySet().forEach(slot -> frequency.merge(slot, 1, Integer::sum)));
    int most = Collections.max(frequency.values());
    List<JoinOrder> candidates = new ArrayList<>();
    for (int key :
        most == 1
            ? List.of(-1)
            : frequency.keySet().stream()
                .filter(slot -> Objects.equals(frequency.get(slot), most))
                .toList()) {
      if (candidates.isEmpty() || tried.incrementAndGet() < MAX_TRIED) {
        List<Integer> taken = joined(tables, key);
        Size result = taken.stream().map(tables::get).reduce(Size::join).orElseThrow();
        List<Size> rest =
            new ArrayList<>(
                IntStream.range(0, tables.size())
                    .filter(i -> !taken.contains(i))
                    .mapToObj(tables::get)
                    .toList());
        rest.add(result);
        JoinOrder after = best(rest, tried);
        candidates.add(
            new JoinOrder(
                Stream.concat(Stream.of(key), after.keys.stream()).toList(),
                tables.get(taken.get(0)).rows() + result.rows() + after.cost));
      }
    }
    return Collections.min(candidates, BETTER);
  }
}
