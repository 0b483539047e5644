package org.rdfpath.jobs.sparql;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rdfpath.jobs.sparql.Ast.Bind;
import org.rdfpath.jobs.sparql.Ast.Filter;
import org.rdfpath.jobs.sparql.Ast.Group;
import org.rdfpath.jobs.sparql.Ast.Key;
import org.rdfpath.jobs.sparql.Ast.Match;
import org.rdfpath.jobs.sparql.Ast.Maybe;
import org.rdfpath.jobs.sparql.Ast.Minus;
import org.rdfpath.jobs.sparql.Ast.Part;
import org.rdfpath.jobs.sparql.Ast.Select;
import org.rdfpath.jobs.sparql.Ast.Union;
import org.rdfpath.jobs.sparql.Ast.Values;

/**
 * Evaluates queries by section 18 of the SPARQL specification, from the leaves up and with nested
 * loops. It shares nothing with the product or with Jena.
 *
 * <p>{@code outer} is the solution that an EXISTS tests: patterns must agree with it, expressions
 * see it, and a subquery hides what it does not project.
 */
final class Reference {
  private static final int MAX_ROWS = 1500;
  private static final int MAX_WORK = 300_000;

  private final List<ReferencePaths> all = new ArrayList<>();
  private final Map<String, ReferencePaths> named = new HashMap<>();

  /** The active graph. */
  private ReferencePaths paths;

  private final ReferenceTerms terms = new ReferenceTerms(this);
  private int work;

  /** The query is too costly to be worth checking. */
  static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  Reference(RandomDataset dataset) {
    this.paths = new ReferencePaths(dataset.defaultGraph());
    dataset.namedGraphs().forEach((name, triples) -> named.put(name, new ReferencePaths(triples)));
    all.add(paths);
    all.addAll(named.values());
  }

  /** Whether the evaluation has met a case in which Jena is known to answer otherwise. */
  boolean departsFromJena() {
    return terms.departsFromJena() || all.stream().anyMatch(ReferencePaths::departsFromJena);
  }

  List<Map<String, String>> select(Select query, Map<String, String> around) {
    List<String> selected = query.variables().toList();
    Map<String, String> outer = only(around, selected);
    List<Map<String, String>> solutions = solutions(query.where(), outer);
    // Each solution, with the members of the group that it stands for.
    List<Map.Entry<Map<String, String>, List<Map<String, String>>>> rows = new ArrayList<>();
    if (query.keys() == null) {
      solutions.forEach(row -> rows.add(Map.entry(row, List.of())));
    } else if (query.keys().isEmpty()) {
      rows.add(Map.entry(Map.of(), solutions));
    } else {
      rows.addAll(
          solutions.stream()
              .collect(Collectors.groupingBy(row -> only(row, query.keys())))
              .entrySet());
      // Jena makes one group of no solution.
      terms.departIf(solutions.isEmpty());
    }
    List<Map<String, String>> table =
        query.values() == null ? List.of(Map.of()) : solutions(query.values(), outer);
    // Jena joins a closing VALUES after the selected expressions.
    terms.departIf(query.values() != null && !query.computed().isEmpty());
    List<Map.Entry<Map<String, String>, List<String>>> keyed = new ArrayList<>();
    for (var group : rows) {
      if (query.having() == null
          || terms.holds(query.having(), group.getKey(), outer, group.getValue())) {
        for (Map<String, String> row : join(List.of(group.getKey()), table)) {
          Map<String, String> extended = new HashMap<>(row);
          query.computed().forEach(bind -> bind(bind, extended, outer, group.getValue()));
          if (agree(extended, outer)) {
            keyed.add(
                Map.entry(
                    only(extended, selected),
                    query.order().stream()
                        .map(key -> terms.value(key.value(), extended, outer, group.getValue()))
                        .toList()));
          }
        }
      }
    }
    keyed.sort((left, right) -> compare(query.order(), left.getValue(), right.getValue()));
    Stream<Map<String, String>> sorted = keyed.stream().map(Map.Entry::getKey);
    return (query.distinct() ? sorted.distinct() : sorted)
        .skip(query.offset())
        .limit(query.limit() < 0 ? Long.MAX_VALUE : query.limit())
        .toList();
  }

  private static int compare(List<Key> keys, List<String> left, List<String> right) {
    for (int i = 0; i < keys.size(); i++) {
      int order = Terms.ORDER.compare(left.get(i), right.get(i));
      if (order != 0) {
        return keys.get(i).descending() ? -order : order;
      }
    }
    return 0;
  }

  List<Map<String, String>> solutions(Part part, Map<String, String> outer) {
    if (part instanceof Group group) {
      return unfiltered(group, outer).stream().filter(row -> passes(group, row, outer)).toList();
    } else if (part instanceof Union union) {
      return Stream.of(union.left(), union.right())
          .flatMap(side -> solutions(side, outer).stream())
          .toList();
    } else if (part instanceof Select select) {
      return select(select, outer);
    } else if (part instanceof Ast.InGraph graph) {
      return inGraphs(graph, outer);
    } else if (part instanceof Match match) {
      return paths.matches(match, outer);
    }
    Values values = (Values) part;
    List<Map<String, String>> rows = new ArrayList<>();
    for (List<String> cells : values.rows()) {
      Map<String, String> row = new HashMap<>();
      IntStream.range(0, cells.size()).forEach(i -> row.put(values.columns().get(i), cells.get(i)));
      row.values().removeIf("UNDEF"::equals);
      rows.add(row);
    }
    return rows.stream().filter(row -> agree(row, outer)).toList();
  }

  private List<Map<String, String>> inGraphs(Ast.InGraph part, Map<String, String> outer) {
    ReferencePaths before = paths;
    List<Map<String, String>> rows = new ArrayList<>();
    named.forEach(
        (name, graph) -> {
          Map<String, String> bound =
              part.name().startsWith("?") ? Map.of(part.name(), name) : Map.of();
          if (bound.isEmpty() ? name.equals(part.name()) : agree(bound, outer)) {
            paths = graph;
            rows.addAll(join(solutions(part.group(), outer), List.of(bound)));
          }
        });
    paths = before;
    return rows;
  }

  private List<Map<String, String>> unfiltered(Group group, Map<String, String> outer) {
    List<Map<String, String>> rows = List.of(Map.of());
    for (Part part : group.parts()) {
      if (part instanceof Maybe optional) {
        rows = leftJoin(rows, optional.group(), outer);
      } else if (part instanceof Minus minus) {
        List<Map<String, String>> right = solutions(minus.group(), outer);
        rows =
            rows.stream()
                .filter(row -> right.stream().noneMatch(other -> removes(other, row)))
                .toList();
      } else if (part instanceof Bind bind) {
        rows =
            rows.stream()
                .map(row -> bind(bind, new HashMap<>(row), outer, List.of()))
                .filter(row -> agree(row, outer))
                .toList();
      } else if (!(part instanceof Filter)) {
        rows = join(rows, solutions(part, outer));
      }
      if (rows.size() > MAX_ROWS) {
        throw new TooMany();
      }
    }
    return rows;
  }

  private List<Map<String, String>> leftJoin(
      List<Map<String, String>> left, Group group, Map<String, String> outer) {
    List<Map<String, String>> right = unfiltered(group, outer);
    // Jena drops a solution that fails the filter of an OPTIONAL with no pattern.
    terms.departIf(right.equals(List.of(Map.of())));
    List<Map<String, String>> rows = new ArrayList<>();
    for (Map<String, String> row : left) {
      List<Map<String, String>> matches =
          join(List.of(row), right).stream().filter(both -> passes(group, both, outer)).toList();
      rows.addAll(matches.isEmpty() ? List.of(row) : matches);
    }
    return rows;
  }

  private boolean passes(Group group, Map<String, String> row, Map<String, String> outer) {
    return group.parts().stream()
        .allMatch(
            part ->
                !(part instanceof Filter filter)
                    || terms.holds(filter.condition(), row, outer, List.of()));
  }

  private Map<String, String> bind(
      Bind bind,
      Map<String, String> row,
      Map<String, String> outer,
      List<Map<String, String>> group) {
    String value = terms.value(bind.value(), row, outer, group);
    if (value != null) {
      row.put(bind.variable(), value);
    }
    return row;
  }

  private List<Map<String, String>> join(
      List<Map<String, String>> left, List<Map<String, String>> right) {
    work += 10 + left.size() * right.size();
    if (work > MAX_WORK) {
      throw new TooMany();
    }
    return left.stream()
        .flatMap(
            row ->
                right.stream().filter(other -> agree(row, other)).map(other -> merge(row, other)))
        .toList();
  }

  private static boolean removes(Map<String, String> right, Map<String, String> left) {
    return agree(left, right) && !Collections.disjoint(left.keySet(), right.keySet());
  }

  static boolean agree(Map<String, String> left, Map<String, String> right) {
    return left.entrySet().stream()
        .allMatch(one -> right.getOrDefault(one.getKey(), one.getValue()).equals(one.getValue()));
  }

  static Map<String, String> merge(Map<String, String> left, Map<String, String> right) {
    Map<String, String> merged = new HashMap<>(left);
    merged.putAll(right);
    return merged;
  }

  private static Map<String, String> only(Map<String, String> row, List<String> variables) {
    Map<String, String> kept = new HashMap<>(row);
    kept.keySet().retainAll(variables);
    return kept;
  }
}
