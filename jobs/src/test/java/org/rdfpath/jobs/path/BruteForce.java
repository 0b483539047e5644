package org.rdfpath.jobs.path;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.rdf.Reification;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Condition;
import org.rdfpath.parser.Move;
import org.rdfpath.parser.Query;
import org.rdfpath.parser.Repeat;
import org.rdfpath.parser.Step;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.store.term.SortKeys;

/** Evaluates a syntax tree by listing paths, straight from the language's definition. */
final class BruteForce {
  private static final int MAX_PATHS = 8_000;

  /** The listing would take too long. */
  static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** A node, then an edge and a node for each hop. Numbers are places in the order of terms. */
  record Walked(List<Integer> items, BigDecimal cost) {
    static Walked at(int node) {
      return new Walked(List.of(node), BigDecimal.ZERO);
    }

    Walked plus(BigDecimal charge) {
      return new Walked(items, cost.add(charge).stripTrailingZeros());
    }

    int start() {
      return items.get(0);
    }

    int end() {
      return items.get(items.size() - 1);
    }

    int length() {
      return items.size() / 2;
    }

    List<Integer> ends() {
      return List.of(start(), end());
    }
  }

  static final Comparator<Walked> MERIT =
      Comparator.comparing(Walked::cost)
          .thenComparingInt(Walked::length)
          .thenComparing(path -> path.items().stream().mapToInt(i -> i).toArray(), Arrays::compare);

  final List<RdfTerm> terms;
  private final Set<List<RdfTerm>> graph;
  private final Set<List<Integer>> triples;
  private final Cycles cycles;
  private final Shortest shortest;
  private final Map<List<Object>, Boolean> known = new HashMap<>();
  private BruteForce inConditions;
  private int made;

  /** Whether a search has gone round a cycle that cost nothing. */
  boolean metFreeCycle;

  BruteForce(Set<List<RdfTerm>> graph, Cycles cycles, Shortest shortest) {
    this.graph = graph;
    this.terms =
        graph.stream()
            .flatMap(List::stream)
            .distinct()
            .sorted(Comparator.comparing(SortKeys::of, Arrays::compareUnsigned))
            .toList();
    this.triples =
        graph.stream()
            .map(triple -> triple.stream().map(terms::indexOf).toList())
            .collect(Collectors.toSet());
    this.cycles = cycles;
    this.shortest = shortest;
  }

  Set<Walked> paths(Query query) {
    Set<Walked> starts = new HashSet<>();
    for (int node = 0; node < terms.size(); node++) {
      String label = terms.get(node).label();
      if (query.starts().isEmpty()
          || query.starts().stream().anyMatch(name -> name.text().equals(label))) {
        starts.add(Walked.at(node));
      }
    }
    return steps(keep(starts, query.startConditions()), query.steps(), List.of());
  }

  private Set<Walked> steps(Set<Walked> incoming, List<Step> steps, List<Condition> braces) {
    Set<Walked> paths = incoming;
    List<Set<Walked>> yielded = new ArrayList<>();
    for (Step step : steps) {
      if (step.repeat() instanceof Repeat.Search search) {
        paths =
            keep(orShorter(search(paths, step, search.maxHops(), braces), yielded), step.lastHop());
        yielded.add(paths);
        if (step.lastHop().stream().anyMatch(Condition.Cost.class::isInstance)) {
          yielded.clear();
        }
        continue;
      }
      yielded.clear();
      Repeat.Times times =
          step.repeat() instanceof Repeat.Times given ? given : new Repeat.Times(1, 1);
      Set<Walked> all = new HashSet<>();
      for (int hop = 1; hop <= times.max(); hop++) {
        paths = hop(paths, step, braces);
        all.addAll(hop >= times.min() ? paths : Set.of());
      }
      paths = keep(all, step.lastHop());
    }
    return paths;
  }

  private Set<Walked> search(Set<Walked> incoming, Step step, int maxHops, List<Condition> braces) {
    Set<Walked> all = new HashSet<>(incoming);
    Set<Walked> found = new HashSet<>();
    Set<Walked> paths = incoming;
    // No best path needs more hops than this; the rule on edges can force detours.
    int enough =
        (cycles == Cycles.ALL ? RandomCases.NODES + 1 : 3 * RandomCases.NODES)
            * (shortest.isSeveral() ? shortest.count() : 1);
    for (int hop = 1; hop <= Math.min(maxHops, enough); hop++) {
      paths =
          hop(paths, step, braces).stream()
              .filter(path -> path.end() != path.start())
              .collect(Collectors.toSet());
      if (cycles == Cycles.ALL && shortest.isSeveral()) {
        // Whatever follows these paths can follow the better ones of as many hops.
        paths = shortestOf(paths, shortest);
      }
      metFreeCycle |=
          maxHops == Repeat.Search.UNBOUNDED
              && shortest.mayLoop()
              && paths.stream().anyMatch(path -> endsInFreeCycle(path, all));
      all.addAll(paths);
      found.addAll(paths);
    }
    return shortestOf(found, shortest);
  }

  private static boolean endsInFreeCycle(Walked path, Set<Walked> earlier) {
    return IntStream.range(0, path.length())
        .anyMatch(
            i ->
                path.items().get(2 * i) == path.end()
                    && earlier.contains(
                        new Walked(path.items().subList(0, 2 * i + 1), path.cost())));
  }

  static Set<Walked> shortestOf(Set<Walked> paths, Shortest which) {
    Set<Walked> kept = new HashSet<>();
    for (List<Walked> alike :
        once(paths).stream().collect(Collectors.groupingBy(Walked::ends)).values()) {
      alike.sort(MERIT);
      alike.stream()
          .limit(which.count())
          .filter(path -> !which.isAll() || !outranks(alike.get(0), path, which))
          .forEach(kept::add);
    }
    return kept;
  }

  private static boolean outranks(Walked one, Walked other, Shortest which) {
    int order = one.cost().compareTo(other.cost());
    return order < 0
        || (order == 0 && !(which.isAll() && which.byCost()) && one.length() < other.length());
  }

  /** A path that comes about in several ways has the least of their costs. */
  private static Set<Walked> once(Set<Walked> paths) {
    return new HashSet<>(
        paths.stream()
            .collect(Collectors.toMap(Walked::items, path -> path, BinaryOperator.minBy(MERIT)))
            .values());
  }

  private Set<Walked> orShorter(Set<Walked> found, List<Set<Walked>> yielded) {
    Set<Walked> kept = new HashSet<>();
    for (List<Walked> alike :
        found.stream().sorted(MERIT).collect(Collectors.groupingBy(Walked::ends)).values()) {
      Walked path = alike.get(0);
      List<Walked> best = alike;
      for (Set<Walked> earlier : yielded) {
        List<Walked> same =
            earlier.stream()
                .filter(other -> other.ends().equals(path.ends()))
                .sorted(MERIT)
                .toList();
        best = !same.isEmpty() && outranks(same.get(0), best.get(0), shortest) ? same : best;
      }
      kept.addAll(best);
    }
    return kept;
  }

  private Set<Walked> hop(Set<Walked> paths, Step step, List<Condition> around) {
    List<Condition> braces = Stream.concat(step.everyEdge().stream(), around.stream()).toList();
    Set<Walked> longer = new HashSet<>();
    if (step.move() instanceof Move.Group group) {
      group.alternatives().forEach(alternative -> longer.addAll(steps(paths, alternative, braces)));
      return keep(longer, step.everyHop());
    }
    boolean backward =
        step.move() instanceof Move.Edge edge
            ? edge.backward()
            : ((Move.AnyEdge) step.move()).backward();
    List<List<Integer>> named =
        triples.stream()
            .filter(
                triple ->
                    !(step.move() instanceof Move.Edge edge)
                        || edge.name().text().equals(terms.get(triple.get(1)).label()))
            .toList();
    Map<List<Integer>, Optional<BigDecimal>> charges = new HashMap<>();
    for (Walked path : paths) {
      for (List<Integer> triple : named) {
        if (triple.get(backward ? 2 : 0) == path.end()) {
          List<Integer> items = new ArrayList<>(path.items());
          items.addAll(
              List.of(2 * triple.get(1) + (backward ? 1 : 0), triple.get(backward ? 0 : 2)));
          if (++made > MAX_PATHS) {
            throw new TooMany();
          } else if (Definitions.lastHopIsAllowed(items, cycles)) {
            charges
                .computeIfAbsent(triple, edge -> charge(edge, braces))
                .ifPresent(charge -> longer.add(new Walked(items, path.cost()).plus(charge)));
          }
        }
      }
    }
    return keep(longer, step.everyHop());
  }

  private Set<Walked> keep(Set<Walked> paths, List<Condition> conditions) {
    Map<Integer, Optional<BigDecimal>> charges = new HashMap<>();
    return once(
        paths.stream()
            .flatMap(
                path ->
                    charges
                        .computeIfAbsent(path.end(), node -> charge(node, conditions))
                        .map(path::plus)
                        .stream())
            .collect(Collectors.toSet()));
  }

  /** The least charge of an edge's statements or, if it has none, that of a node without edges. */
  private Optional<BigDecimal> charge(List<Integer> triple, List<Condition> braces) {
    List<Integer> roles =
        Stream.of(Reification.SUBJECT, Reification.PREDICATE, Reification.OBJECT)
            .map(terms::indexOf)
            .toList();
    List<Integer> statements =
        IntStream.range(0, braces.isEmpty() ? 0 : terms.size())
            .filter(
                node ->
                    IntStream.range(0, 3)
                        .allMatch(
                            i -> triples.contains(List.of(node, roles.get(i), triple.get(i)))))
            .boxed()
            .toList();
    return (statements.isEmpty() ? List.of(-1) : statements)
        .stream().flatMap(node -> charge(node, braces).stream()).min(Comparator.naturalOrder());
  }

  /** What a node is charged, if it meets all checks and has all numbers. */
  private Optional<BigDecimal> charge(int node, List<Condition> conditions) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Condition condition : conditions) {
      BigDecimal least =
          condition instanceof Condition.Cost cost
              ? aggregate(
                  AggregateFunction.MIN, from(node, cost.path()).stream().map(Walked::end).toList())
              : holds(condition, node) ? BigDecimal.ZERO : null;
      if (least == null) {
        return Optional.empty();
      }
      sum = sum.add(least);
    }
    return Optional.of(sum);
  }

  private boolean holds(Condition condition, int node) {
    List<Object> key = List.of(condition, node);
    if (!known.containsKey(key)) {
      known.put(key, decide(condition, node));
    }
    return known.get(key);
  }

  private boolean decide(Condition condition, int node) {
    if (condition instanceof Condition.Test test) {
      return node >= 0 && Definitions.passes(test, terms.get(node));
    } else if (condition instanceof Condition.Reaches reaches) {
      return from(node, reaches.path()).stream()
          .anyMatch(
              path ->
                  reaches.test() == null
                      || Definitions.passes(reaches.test(), terms.get(path.end())));
    } else if (condition instanceof Condition.Aggregated aggregated) {
      BigDecimal value =
          aggregate(
              aggregated.function(),
              from(node, aggregated.path()).stream().map(Walked::end).toList());
      return value != null
          && Definitions.passes(aggregated.test(), RdfTerm.literal(Numbers.print(value), "", ""));
    } else if (condition instanceof Condition.Not not) {
      return !holds(not.operand(), node);
    } else if (condition instanceof Condition.And and) {
      return and.operands().stream().allMatch(operand -> holds(operand, node));
    }
    return ((Condition.Or) condition).operands().stream().anyMatch(operand -> holds(operand, node));
  }

  private Set<Walked> from(int node, List<Step> path) {
    if (inConditions == null) {
      inConditions = new BruteForce(graph, Cycles.ALL, Shortest.ANY);
    }
    inConditions.made = 0;
    return inConditions.steps(Set.of(Walked.at(node)), path, List.of());
  }

  private BigDecimal aggregate(AggregateFunction function, List<Integer> nodes) {
    return Definitions.aggregate(function, nodes.stream().map(terms::get).toList());
  }
}
