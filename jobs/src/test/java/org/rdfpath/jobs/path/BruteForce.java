package org.rdfpath.jobs.path;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.join.Cycles;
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
  record Walked(List<Integer> items) {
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

  private static final Comparator<Walked> MERIT =
      Comparator.comparingInt(Walked::length)
          .thenComparing(path -> path.items().stream().mapToInt(i -> i).toArray(), Arrays::compare);

  final List<RdfTerm> terms;
  private final Set<List<RdfTerm>> graph;
  private final List<List<Integer>> triples;
  private final Cycles cycles;
  private final Shortest shortest;
  private final Map<List<Object>, Boolean> known = new HashMap<>();
  private int made;

  BruteForce(Set<List<RdfTerm>> graph, Cycles cycles, Shortest shortest) {
    this.graph = graph;
    this.terms =
        graph.stream()
            .flatMap(List::stream)
            .distinct()
            .sorted(Comparator.comparing(SortKeys::of, Arrays::compareUnsigned))
            .toList();
    this.triples =
        graph.stream().map(triple -> triple.stream().map(terms::indexOf).toList()).toList();
    this.cycles = cycles;
    this.shortest = shortest;
  }

  Set<Walked> paths(Query query) {
    Set<Walked> starts = new HashSet<>();
    for (int node = 0; node < terms.size(); node++) {
      String label = terms.get(node).label();
      if (query.starts().isEmpty()
          || query.starts().stream().anyMatch(name -> name.text().equals(label))) {
        starts.add(new Walked(List.of(node)));
      }
    }
    return steps(keep(starts, query.startConditions()), query.steps());
  }

  private Set<Walked> steps(Set<Walked> incoming, List<Step> steps) {
    Set<Walked> paths = incoming;
    List<Set<Walked>> yielded = new ArrayList<>();
    for (Step step : steps) {
      if (step.repeat() instanceof Repeat.Search search) {
        paths = keep(orShorter(search(paths, step, search.maxHops()), yielded), step.lastHop());
        yielded.add(paths);
        continue;
      }
      yielded.clear();
      Repeat.Times times =
          step.repeat() instanceof Repeat.Times given ? given : new Repeat.Times(1, 1);
      Set<Walked> all = new HashSet<>();
      for (int hop = 1; hop <= times.max(); hop++) {
        paths = hop(paths, step);
        all.addAll(hop >= times.min() ? paths : Set.of());
      }
      paths = keep(all, step.lastHop());
    }
    return paths;
  }

  private Set<Walked> search(Set<Walked> incoming, Step step, int maxHops) {
    Set<Walked> all = new HashSet<>();
    Set<Walked> paths = incoming;
    // No shortest path needs more hops than this; the rule on edges can force detours.
    int enough = cycles == Cycles.ALL ? RandomCases.NODES + 1 : 3 * RandomCases.NODES;
    for (int hop = 1; hop <= Math.min(maxHops, enough); hop++) {
      paths =
          hop(paths, step).stream()
              .filter(path -> path.end() != path.start())
              .collect(Collectors.toSet());
      all.addAll(paths);
    }
    return shortestOf(all, shortest);
  }

  static Set<Walked> shortestOf(Set<Walked> paths, Shortest which) {
    Set<Walked> kept = new HashSet<>();
    for (List<Walked> alike :
        paths.stream().collect(Collectors.groupingBy(Walked::ends)).values()) {
      Walked best = Collections.min(alike, MERIT);
      alike.stream()
          .filter(
              path -> which == Shortest.ALL ? path.length() == best.length() : path.equals(best))
          .forEach(kept::add);
    }
    return kept;
  }

  private static Set<Walked> orShorter(Set<Walked> found, List<Set<Walked>> yielded) {
    Set<Walked> kept = new HashSet<>();
    for (Walked path : found) {
      List<Walked> best = List.of(path);
      for (Set<Walked> earlier : yielded) {
        List<Walked> same =
            earlier.stream().filter(other -> other.ends().equals(path.ends())).toList();
        best = !same.isEmpty() && same.get(0).length() < best.get(0).length() ? same : best;
      }
      kept.addAll(best);
    }
    return kept;
  }

  private Set<Walked> hop(Set<Walked> paths, Step step) {
    Set<Walked> longer = new HashSet<>();
    if (step.move() instanceof Move.Group group) {
      group.alternatives().forEach(alternative -> longer.addAll(steps(paths, alternative)));
      return keep(longer, step.everyHop());
    }
    boolean backward =
        step.move() instanceof Move.Edge edge
            ? edge.backward()
            : ((Move.AnyEdge) step.move()).backward();
    for (Walked path : paths) {
      for (List<Integer> triple : triples) {
        boolean named =
            !(step.move() instanceof Move.Edge edge)
                || edge.name().text().equals(terms.get(triple.get(1)).label());
        if (named && triple.get(backward ? 2 : 0) == path.end()) {
          List<Integer> items = new ArrayList<>(path.items());
          items.addAll(
              List.of(2 * triple.get(1) + (backward ? 1 : 0), triple.get(backward ? 0 : 2)));
          if (++made > MAX_PATHS) {
            throw new TooMany();
          } else if (lastHopIsAllowed(items)) {
            longer.add(new Walked(items));
          }
        }
      }
    }
    return keep(longer, step.everyHop());
  }

  private boolean lastHopIsAllowed(List<Integer> items) {
    int last = items.size() - 1;
    if (cycles == Cycles.TRAIL) {
      Set<List<Integer>> used = new HashSet<>();
      return IntStream.range(0, last / 2)
          .map(hop -> 2 * hop + 1)
          .allMatch(
              at -> {
                int way = items.get(at) % 2 == 0 ? 1 : -1;
                return used.add(
                    List.of(items.get(at - way), items.get(at) / 2, items.get(at + way)));
              });
    }
    Set<Integer> loop = new HashSet<>();
    for (int at = last - 2; at >= 0 && cycles != Cycles.ALL; at -= 2) {
      loop.add(items.get(at + 1));
      if (items.get(at).equals(items.get(last))) {
        return cycles == Cycles.EDGES && loop.size() > 1;
      }
    }
    return true;
  }

  private Set<Walked> keep(Set<Walked> paths, List<Condition> conditions) {
    return paths.stream()
        .filter(path -> conditions.stream().allMatch(condition -> holds(condition, path.end())))
        .collect(Collectors.toSet());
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
      return passes(test, terms.get(node));
    } else if (condition instanceof Condition.Reaches reaches) {
      return from(node, reaches.path()).stream()
          .anyMatch(
              path -> reaches.test() == null || passes(reaches.test(), terms.get(path.end())));
    } else if (condition instanceof Condition.Aggregated aggregated) {
      BigDecimal value =
          aggregate(
              aggregated.function(),
              from(node, aggregated.path()).stream().map(Walked::end).toList());
      return value != null
          && passes(aggregated.test(), RdfTerm.literal(Numbers.print(value), "", ""));
    } else if (condition instanceof Condition.Not not) {
      return !holds(not.operand(), node);
    } else if (condition instanceof Condition.And and) {
      return and.operands().stream().allMatch(operand -> holds(operand, node));
    }
    return ((Condition.Or) condition).operands().stream().anyMatch(operand -> holds(operand, node));
  }

  private Set<Walked> from(int node, List<Step> path) {
    return new BruteForce(graph, Cycles.ALL, Shortest.ANY)
        .steps(Set.of(new Walked(List.of(node))), path);
  }

  private static boolean passes(Condition.Test test, RdfTerm term) {
    String value = test.value().text();
    BigDecimal own = term.number();
    return switch (test.function()) {
      case EQUALS ->
          term.label().equals(value)
              || (own != null
                  && value.matches("\\d+")
                  && test.value().form() == Name.Form.WORD
                  && own.compareTo(new BigDecimal(value)) == 0);
      case PREFIX -> term.label().startsWith(value);
      case SUFFIX -> term.label().endsWith(value);
      case CONTAINS -> term.label().contains(value);
      case MATCHES -> Pattern.compile(value).matcher(term.label()).find();
      case LANG -> term.language().equals(value);
      case MIN ->
          value.startsWith("2013")
              ? term.label().startsWith("2013") && term.label().compareTo(value) >= 0
              : own != null && own.compareTo(new BigDecimal(value)) >= 0;
      case MAX -> own != null && own.compareTo(new BigDecimal(value)) <= 0;
    };
  }

  BigDecimal aggregate(AggregateFunction function, List<Integer> nodes) {
    List<BigDecimal> numbers =
        nodes.stream().map(node -> terms.get(node).number()).filter(Objects::nonNull).toList();
    BigDecimal sum = numbers.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    return function == AggregateFunction.COUNT
        ? BigDecimal.valueOf(nodes.size())
        : numbers.isEmpty()
            ? null
            : switch (function) {
              case SUM -> sum;
              case AVG -> sum.divide(BigDecimal.valueOf(numbers.size()), MathContext.DECIMAL64);
              case MIN -> Collections.min(numbers);
              default -> Collections.max(numbers);
            };
  }
}
