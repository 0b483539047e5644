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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.rdf.Reification;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Condition;
import org.rdfpath.parser.Move;
import org.rdfpath.parser.Name;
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

  final List<RdfTerm> terms;
  private final Set<List<RdfTerm>> graph;
  private final Set<List<Integer>> triples;
  private final Cycles cycles;
  private final Shortest shortest;
  private final Map<List<Object>, Boolean> known = new HashMap<>();
  private BruteForce inConditions;
  private int made;

  /** In the evaluator of conditions, the start of the path that they are about. */
  private int outerStart = -1;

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

  Set<Walked> starts(Query query) {
    Set<Walked> starts = new HashSet<>();
    for (int node = 0; node < terms.size(); node++) {
      String label = terms.get(node).label();
      if (query.starts().isEmpty()
          ? isNode(node)
          : query.starts().stream().anyMatch(name -> name.text().equals(label))) {
        starts.add(Walked.at(node));
      }
    }
    return keep(starts, query.startConditions());
  }

  private boolean isNode(int term) {
    return triples.stream().anyMatch(triple -> triple.get(0) == term || triple.get(2) == term);
  }

  Set<Walked> steps(Set<Walked> incoming, List<Step> steps, List<Condition> braces) {
    Set<Walked> paths = incoming;
    List<Set<Walked>> yielded = new ArrayList<>();
    for (Step step : steps) {
      if (step.repeat() instanceof Repeat.Search search) {
        paths = keep(orShorter(search(paths, step, search, braces), yielded), step.lastHop());
        yielded.add(paths);
        if (step.lastHop().stream()
            .anyMatch(last -> last instanceof Condition.Cost || Condition.mentionsStart(last))) {
          yielded.clear();
        }
        continue;
      }
      yielded.clear();
      Repeat.Times times =
          step.repeat() instanceof Repeat.Times given ? given : new Repeat.Times(1, 1);
      Set<Walked> all = new HashSet<>(times.min() == 0 ? paths : Set.of());
      for (int hop = 1; hop <= times.max(); hop++) {
        paths = hop(paths, step, braces);
        all.addAll(hop >= times.min() ? paths : Set.of());
      }
      paths = keep(all, step.lastHop());
    }
    return paths;
  }

  private Set<Walked> search(
      Set<Walked> incoming, Step step, Repeat.Search search, List<Condition> braces) {
    int maxHops = search.maxHops();
    Set<Walked> all = new HashSet<>(incoming);
    Set<Walked> found = new HashSet<>(search.optional() ? incoming : Set.of());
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
        paths = BestWalks.shortestOf(paths, shortest);
      }
      metFreeCycle |=
          maxHops == Repeat.Search.UNBOUNDED
              && shortest.mayLoop()
              && paths.stream().anyMatch(path -> BestWalks.endsInFreeCycle(path, all));
      all.addAll(paths);
      found.addAll(paths);
    }
    return BestWalks.shortestOf(found, shortest);
  }

  private Set<Walked> orShorter(Set<Walked> found, List<Set<Walked>> yielded) {
    Set<Walked> kept = new HashSet<>();
    for (List<Walked> alike :
        found.stream()
            .sorted(BestWalks.MERIT)
            .collect(Collectors.groupingBy(Walked::ends))
            .values()) {
      Walked path = alike.get(0);
      List<Walked> best = alike;
      for (Set<Walked> earlier : yielded) {
        List<Walked> same =
            earlier.stream()
                .filter(other -> other.ends().equals(path.ends()))
                .sorted(BestWalks.MERIT)
                .toList();
        best =
            !same.isEmpty() && BestWalks.outranks(same.get(0), best.get(0), shortest) ? same : best;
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
    boolean backward = isBackward(step);
    List<List<Integer>> named = triples(step);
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
                .computeIfAbsent(
                    List.of(startOf(path), triple.get(0), triple.get(1), triple.get(2)),
                    key -> charge(startOf(path), triple, braces))
                .ifPresent(charge -> longer.add(new Walked(items, path.cost()).plus(charge)));
          }
        }
      }
    }
    return keep(longer, step.everyHop());
  }

  static boolean isBackward(Step step) {
    return step.move() instanceof Move.Edge edge
        ? edge.backward()
        : ((Move.AnyEdge) step.move()).backward();
  }

  /** The triples that a step of one edge can follow. */
  List<List<Integer>> triples(Step step) {
    return triples.stream()
        .filter(
            triple ->
                !(step.move() instanceof Move.Edge edge)
                    || edge.name().text().equals(terms.get(triple.get(1)).label()))
        .toList();
  }

  private Set<Walked> keep(Set<Walked> paths, List<Condition> conditions) {
    Map<List<Integer>, Optional<BigDecimal>> charges = new HashMap<>();
    return BestWalks.once(
        paths.stream()
            .flatMap(
                path ->
                    charges
                        .computeIfAbsent(
                            path.ends(), ends -> charge(startOf(path), path.end(), conditions))
                        .map(path::plus)
                        .stream())
            .collect(Collectors.toSet()));
  }

  /** What {@code start()} means on the way along a path. */
  private int startOf(Walked path) {
    return outerStart >= 0 ? outerStart : path.start();
  }

  /** The least charge of an edge's statements or, if it has none, that of a node without edges. */
  private Optional<BigDecimal> charge(int start, List<Integer> triple, List<Condition> braces) {
    return statements(braces.isEmpty() ? List.of() : triple).stream()
        .flatMap(node -> charge(start, node, braces).stream())
        .min(Comparator.naturalOrder());
  }

  /** The statements of a triple in order, or else -1 for a node without edges. */
  List<Integer> statements(List<Integer> triple) {
    List<Integer> roles = Reification.TIES.stream().map(terms::indexOf).toList();
    List<Integer> statements =
        IntStream.range(0, triple.isEmpty() ? 0 : terms.size())
            .filter(
                node ->
                    IntStream.range(0, 3)
                        .allMatch(
                            i -> triples.contains(List.of(node, roles.get(i), triple.get(i)))))
            .boxed()
            .toList();
    return statements.isEmpty() ? List.of(-1) : statements;
  }

  /** What a node is charged, if it meets all checks and has all numbers. */
  Optional<BigDecimal> charge(int start, int node, List<Condition> conditions) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Condition condition : conditions) {
      BigDecimal least =
          condition instanceof Condition.Cost cost
              ? aggregate(
                  AggregateFunction.MIN,
                  from(start, node, cost.path()).stream().map(Walked::end).toList())
              : holds(condition, start, node) ? BigDecimal.ZERO : null;
      if (least == null) {
        return Optional.empty();
      }
      sum = sum.add(least);
    }
    return Optional.of(sum);
  }

  private boolean holds(Condition condition, int start, int node) {
    List<Object> key = List.of(condition, Condition.mentionsStart(condition) ? start : -1, node);
    if (!known.containsKey(key)) {
      known.put(key, decide(condition, start, node));
    }
    return known.get(key);
  }

  private boolean decide(Condition condition, int start, int node) {
    if (condition instanceof Condition.Test test) {
      return node >= 0
          && test.apart().stream()
              .anyMatch(
                  each ->
                      each.value().form() == Name.Form.START
                          ? node == start
                          : Definitions.passes(each, terms.get(node)));
    } else if (condition instanceof Condition.Reaches reaches) {
      return from(start, node, reaches.path()).stream()
          .anyMatch(path -> reaches.test() == null || holds(reaches.test(), start, path.end()));
    } else if (condition instanceof Condition.Aggregated aggregated) {
      BigDecimal value =
          aggregate(
              aggregated.function(),
              from(start, node, aggregated.path()).stream().map(Walked::end).toList());
      return value != null
          && Definitions.passes(aggregated.test(), RdfTerm.literal(Numbers.print(value), "", ""));
    } else if (condition instanceof Condition.Not not) {
      return !holds(not.operand(), start, node);
    } else if (condition instanceof Condition.And and) {
      return and.operands().stream().allMatch(operand -> holds(operand, start, node));
    }
    return ((Condition.Or) condition)
        .operands().stream().anyMatch(operand -> holds(operand, start, node));
  }

  Set<Walked> from(int start, int node, List<Step> path) {
    if (inConditions == null) {
      inConditions = new BruteForce(graph, Cycles.ALL, Shortest.ANY);
    }
    inConditions.made = 0;
    inConditions.outerStart = start;
    return inConditions.steps(Set.of(Walked.at(node)), path, List.of());
  }

  private BigDecimal aggregate(AggregateFunction function, List<Integer> nodes) {
    return Definitions.aggregate(function, nodes.stream().map(terms::get).toList());
  }
}
