package org.rdfpath.jobs.path;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.parser.Charges;
import org.rdfpath.parser.Condition;
import org.rdfpath.parser.Move;
import org.rdfpath.parser.Name;
import org.rdfpath.parser.Orders;
import org.rdfpath.parser.Query;
import org.rdfpath.parser.Repeat;
import org.rdfpath.parser.Step;

/**
 * The paths of a query for {@link BruteForce}, where it has orders or asks for rings. It lists
 * every walk with every choice of statements, and chooses among them only at the end.
 */
final class ConstrainedWalks {
  private static final int MAX_WAYS = 20_000;

  /** A walk with its choice of statements. Its last search has ended after so many hops. */
  private record Way(
      BruteForce.Walked path,
      List<Integer> statements,
      Map<Integer, BigDecimal> clocks,
      int searched) {}

  private final BruteForce brute;
  private final Query query;
  private final Cycles cycles;
  private final Shortest shortest;
  private final Orders orders;
  private final Map<BruteForce.Walked, Set<List<Integer>>> choices = new HashMap<>();
  private final Map<List<Integer>, List<Integer>> statements = new HashMap<>();
  private int made;

  ConstrainedWalks(BruteForce brute, Query query, Cycles cycles, Shortest shortest) {
    this.brute = brute;
    this.query = query;
    this.cycles = cycles;
    this.shortest = shortest;
    this.orders = Orders.of(query);
  }

  Set<BruteForce.Walked> paths() {
    List<Step> steps = query.steps();
    int[] ordered =
        IntStream.range(0, steps.size())
            .filter(i -> query.rings() || Charges.hasOrder(steps.get(i)))
            .toArray();
    if (ordered.length == 0) {
      return brute.steps(brute.starts(query), steps, List.of());
    }
    int past = ordered[ordered.length - 1] + 1;
    Set<Way> ways = new HashSet<>();
    brute
        .steps(brute.starts(query), steps.subList(0, ordered[0]), List.of())
        .forEach(path -> ways.add(new Way(path, List.of(), Map.of(), 0)));
    Set<BruteForce.Walked> chosen = choose(steps(ways, steps.subList(ordered[0], past), List.of()));
    return query.rings()
        ? eachOnce(chosen)
        : brute.steps(chosen, steps.subList(past, steps.size()), List.of());
  }

  /** The statements with which a path holds at its cost, if each of its steps has an order. */
  Set<List<Integer>> choicesOf(BruteForce.Walked path) {
    return choices.get(path);
  }

  private Set<BruteForce.Walked> choose(Set<Way> ways) {
    Map<List<Integer>, Set<BruteForce.Walked>> competing = new HashMap<>();
    for (Way way : ways) {
      BruteForce.Walked path = way.path;
      if (!query.rings() || (path.length() > 0 && path.end() == path.start())) {
        choices.computeIfAbsent(path, none -> new HashSet<>()).add(way.statements);
        List<Integer> key =
            plus(path.items().subList(2 * way.searched, path.items().size()), path.start());
        competing.computeIfAbsent(key, none -> new HashSet<>()).add(path);
      }
    }
    return BestWalks.once(
        competing.values().stream()
            .flatMap(alike -> BestWalks.shortestOf(alike, shortest).stream())
            .collect(Collectors.toSet()));
  }

  private Set<BruteForce.Walked> eachOnce(Set<BruteForce.Walked> rings) {
    Map<Set<List<Integer>>, BruteForce.Walked> first = new HashMap<>();
    for (BruteForce.Walked ring : rings) {
      if (query
          .target()
          .map(name -> name.text().equals(brute.terms.get(ring.end()).label()))
          .orElse(true)) {
        first.merge(
            IntStream.range(0, ring.length())
                .mapToObj(i -> ring.items().subList(2 * i, 2 * i + 3))
                .collect(Collectors.toSet()),
            ring,
            BinaryOperator.minBy(Comparator.comparingInt(BruteForce.Walked::start)));
      }
    }
    return new HashSet<>(first.values());
  }

  private Set<Way> steps(Set<Way> incoming, List<Step> steps, List<Condition> braces) {
    Set<Way> ways = incoming;
    for (Step step : steps) {
      ways =
          keep(
              step.repeat() instanceof Repeat.Search search
                  ? search(ways, step, search, braces)
                  : repeat(ways, step, braces),
              step.lastHop());
    }
    return ways;
  }

  private Set<Way> repeat(Set<Way> incoming, Step step, List<Condition> braces) {
    Repeat.Times times =
        step.repeat() instanceof Repeat.Times given ? given : new Repeat.Times(1, 1);
    Set<Way> all = new HashSet<>(times.min() == 0 ? incoming : Set.of());
    Set<Way> ways = incoming;
    for (int hop = 1; hop <= times.max(); hop++) {
      ways = hop(ways, step, braces);
      all.addAll(hop >= times.min() ? ways : Set.of());
    }
    return all;
  }

  private Set<Way> search(
      Set<Way> incoming, Step step, Repeat.Search search, List<Condition> braces) {
    Set<Way> all = new HashSet<>(search.optional() ? incoming : Set.of());
    Set<Way> ways = incoming;
    // No best path needs more hops than this.
    int enough = 3 * RandomCases.NODES * (shortest.isSeveral() ? shortest.count() : 1);
    for (int hop = 1; hop <= Math.min(search.maxHops(), enough); hop++) {
      ways = hop(ways, step, braces);
      ways.removeIf(way -> !query.rings() && way.path.end() == way.path.start());
      all.addAll(ways);
    }
    brute.metFreeCycle |= search.maxHops() > enough && !ways.isEmpty();
    return all.stream()
        .map(way -> new Way(way.path, way.statements, way.clocks, way.path.length()))
        .collect(Collectors.toSet());
  }

  private Set<Way> hop(Set<Way> ways, Step step, List<Condition> around) {
    List<Condition> braces = Stream.concat(step.everyEdge().stream(), around.stream()).toList();
    Set<Way> longer = new HashSet<>();
    if (step.move() instanceof Move.Group group) {
      group.alternatives().forEach(alternative -> longer.addAll(steps(ways, alternative, braces)));
      return keep(longer, step.everyHop());
    }
    boolean backward = BruteForce.isBackward(step);
    for (List<Integer> triple : brute.triples(step)) {
      for (Way way : ways) {
        if (triple.get(backward ? 2 : 0) == way.path.end()) {
          List<Integer> items =
              plus(
                  plus(way.path.items(), 2 * triple.get(1) + (backward ? 1 : 0)),
                  triple.get(backward ? 0 : 2));
          for (int statement :
              isAllowed(items)
                  ? statements.computeIfAbsent(triple, brute::statements)
                  : List.<Integer>of()) {
            take(way, items, statement, braces, longer);
          }
        }
      }
    }
    return keep(longer, step.everyHop());
  }

  private boolean isAllowed(List<Integer> items) {
    if (!query.rings()) {
      return Definitions.lastHopIsAllowed(items, cycles);
    }
    int last = items.size() - 1;
    boolean wasClosed = last > 2 && items.get(last - 2).equals(items.get(0));
    return !wasClosed
        && Definitions.lastHopIsAllowed(items, Cycles.TRAIL)
        && (items.get(last).equals(items.get(0))
            || Definitions.lastHopIsAllowed(items, Cycles.NONE));
  }

  private void take(
      Way way, List<Integer> items, int statement, List<Condition> braces, Set<Way> longer) {
    List<Condition> plain =
        braces.stream().filter(each -> !(each instanceof Condition.Order)).toList();
    BigDecimal charge = brute.charge(way.path.start(), statement, plain).orElse(null);
    List<Map<Integer, BigDecimal>> clocks = charge == null ? List.of() : List.of(way.clocks);
    for (Condition condition : braces) {
      if (condition instanceof Condition.Order order) {
        clocks =
            clocks.stream().flatMap(before -> after(before, order, statement).stream()).toList();
      }
    }
    for (Map<Integer, BigDecimal> each : clocks) {
      if (++made > MAX_WAYS) {
        throw new BruteForce.TooMany();
      }
      longer.add(
          new Way(
              new BruteForce.Walked(items, way.path.cost()).plus(charge),
              plus(way.statements, statement),
              each,
              way.searched));
    }
  }

  /** The clocks after a check, for each choice of a statement's values with which it holds. */
  private List<Map<Integer, BigDecimal>> after(
      Map<Integer, BigDecimal> before, Condition.Order order, int statement) {
    BigDecimal earlier = before.get(orders.clockOf(order));
    List<Map<Integer, BigDecimal>> after = new ArrayList<>();
    for (BigDecimal value : values(statement, order.own())) {
      BigDecimal gap =
          earlier == null
              ? null
              : order.increasing() ? value.subtract(earlier) : earlier.subtract(value);
      if (gap == null
          || ((order.min() == null ? gap.signum() > 0 : gap.compareTo(order.min()) >= 0)
              && (order.max() == null || gap.compareTo(order.max()) <= 0))) {
        for (BigDecimal next :
            order.handedOn().equals(order.own())
                ? List.of(value)
                : values(statement, order.handedOn())) {
          after.add(new HashMap<>(before));
          after.get(after.size() - 1).put(orders.clockOf(order), next.stripTrailingZeros());
        }
      }
    }
    return after;
  }

  private List<BigDecimal> values(int statement, Name property) {
    Step step =
        new Step(
            new Move.Edge(property, false), List.of(), List.of(), new Repeat.Once(), List.of());
    return brute.triples(step).stream()
        .filter(triple -> triple.get(0) == statement)
        .map(triple -> Definitions.value(brute.terms.get(triple.get(2))))
        .filter(Objects::nonNull)
        .toList();
  }

  private Set<Way> keep(Set<Way> ways, List<Condition> conditions) {
    Set<Way> kept = new HashSet<>();
    for (Way way : ways) {
      brute
          .charge(way.path.start(), way.path.end(), conditions)
          .ifPresent(
              charge ->
                  kept.add(
                      new Way(way.path.plus(charge), way.statements, way.clocks, way.searched)));
    }
    return kept;
  }

  private static List<Integer> plus(List<Integer> list, int more) {
    return Stream.concat(list.stream(), Stream.of(more)).toList();
  }
}
