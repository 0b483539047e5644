package org.rdfpath.jobs.path;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rdfpath.jobs.graph.Shortest;

/** How {@link BruteForce} chooses among the paths that it has walked. */
final class BestWalks {
  static final Comparator<BruteForce.Walked> MERIT =
      Comparator.comparing(BruteForce.Walked::cost)
          .thenComparingInt(BruteForce.Walked::length)
          .thenComparing(path -> path.items().stream().mapToInt(i -> i).toArray(), Arrays::compare);

  private BestWalks() {}

  static boolean endsInFreeCycle(BruteForce.Walked path, Set<BruteForce.Walked> earlier) {
    return IntStream.range(0, path.length())
        .anyMatch(
            i ->
                path.items().get(2 * i) == path.end()
                    && earlier.contains(
                        new BruteForce.Walked(path.items().subList(0, 2 * i + 1), path.cost())));
  }

  static Set<BruteForce.Walked> shortestOf(Set<BruteForce.Walked> paths, Shortest which) {
    Set<BruteForce.Walked> kept = new HashSet<>();
    for (List<BruteForce.Walked> alike :
        once(paths).stream().collect(Collectors.groupingBy(BruteForce.Walked::ends)).values()) {
      alike.sort(MERIT);
      alike.stream()
          .limit(which.count())
          .filter(path -> !which.isAll() || !outranks(alike.get(0), path, which))
          .forEach(kept::add);
    }
    return kept;
  }

  static boolean outranks(BruteForce.Walked one, BruteForce.Walked other, Shortest which) {
    int order = one.cost().compareTo(other.cost());
    return order < 0
        || (order == 0 && !(which.isAll() && which.byCost()) && one.length() < other.length());
  }

  /** A path that comes about in several ways has the least of their costs. */
  static Set<BruteForce.Walked> once(Set<BruteForce.Walked> paths) {
    return new HashSet<>(
        paths.stream()
            .collect(
                Collectors.toMap(
                    BruteForce.Walked::items, path -> path, BinaryOperator.minBy(MERIT)))
            .values());
  }
}
