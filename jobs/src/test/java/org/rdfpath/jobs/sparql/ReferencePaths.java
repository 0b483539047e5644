package org.rdfpath.jobs.sparql;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.sparql.Ast.Match;
import org.rdfpath.jobs.sparql.Ast.Route;

/** The triple patterns and property paths of the {@link Reference}. */
final class ReferencePaths {
  private final Set<List<String>> graph;
  private final Set<String> nodes = new TreeSet<>();
  private boolean departsFromJena;

  ReferencePaths(Set<List<String>> graph) {
    this.graph = graph;
    graph.forEach(triple -> nodes.addAll(List.of(triple.get(0), triple.get(2))));
  }

  boolean departsFromJena() {
    return departsFromJena;
  }

  List<Map<String, String>> matches(Match match, Map<String, String> outer) {
    String predicate = match.route().operator();
    // Jena follows a negated set the wrong way when it walks a longer path backwards.
    departsFromJena |= !predicate.equals("!") && match.route().toString().contains("!");
    // Jena starts the inverse of a sequence from the objects of its first predicate.
    departsFromJena |= match.route().toString().matches(".*\\^\\(.*/.*");
    // Jena throws when an EXISTS puts a literal in the place of a predicate.
    departsFromJena |= outer.containsKey(predicate) && !outer.get(predicate).startsWith(":");
    Stream<List<String>> found =
        predicate.length() > 1 && Terms.isVariable(predicate)
            ? graph.stream()
            : pairs(fixed(match.subject(), outer), match.route(), fixed(match.object(), outer))
                .map(pair -> List.of(pair.get(0), "", pair.get(1)));
    List<String> places = List.of(match.subject(), predicate, match.object());
    List<Map<String, String>> rows = new ArrayList<>();
    for (List<String> triple : found.toList()) {
      Map<String, String> row = new HashMap<>();
      boolean fits = true;
      for (int i = 0; i < 3; i += triple.get(1).isEmpty() ? 2 : 1) {
        String place = places.get(i);
        String term = triple.get(i);
        fits &=
            term.equals(Terms.isVariable(place) ? row.computeIfAbsent(place, key -> term) : place);
      }
      row.keySet().removeIf(variable -> variable.startsWith("_:"));
      if (fits && Reference.agree(row, outer)) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static @Nullable String fixed(String place, Map<String, String> outer) {
    return Terms.isVariable(place) ? outer.get(place) : place;
  }

  /** The ends of a path, as often as it counts. An end that is null is a variable. */
  private Stream<List<String>> pairs(@Nullable String from, Route route, @Nullable String to) {
    List<Route> parts = route.operands();
    return switch (route.operator()) {
      case "^" -> pairs(to, parts.get(0), from).map(pair -> List.of(pair.get(1), pair.get(0)));
      case "|" -> parts.stream().flatMap(part -> pairs(from, part, to));
      case "/" -> {
        List<List<String>> second = pairs(null, parts.get(1), to).toList();
        yield pairs(from, parts.get(0), null)
            .flatMap(
                first ->
                    second.stream()
                        .filter(pair -> pair.get(0).equals(first.get(1)))
                        .map(pair -> List.of(first.get(0), pair.get(1))));
      }
      default -> {
        Set<String> starts = new TreeSet<>(nodes);
        // Jena takes a constant that the graph lacks further than the specification does.
        departsFromJena |= starts.addAll(Stream.of(from, to).filter(Objects::nonNull).toList());
        yield starts.stream()
            .filter(start -> from == null || start.equals(from))
            .flatMap(start -> ends(start, route).map(end -> List.of(start, end)))
            .filter(pair -> to == null || pair.get(1).equals(to));
      }
    };
  }

  private Stream<String> ends(String start, Route route) {
    List<Route> parts = route.operands();
    return switch (route.operator()) {
      case "^" ->
          Stream.concat(Stream.of(start), nodes.stream())
              .distinct()
              .filter(node -> ends(node, parts.get(0)).anyMatch(start::equals));
      case "|" -> parts.stream().flatMap(part -> ends(start, part));
      case "/" -> ends(start, parts.get(0)).flatMap(middle -> ends(middle, parts.get(1)));
      case "?" -> Stream.concat(Stream.of(start), ends(start, parts.get(0))).distinct();
      case "*" -> closure(Stream.of(start), parts.get(0));
      case "+" -> closure(ends(start, parts.get(0)), parts.get(0));
      case "!" -> Stream.concat(otherThan(start, parts, false), otherThan(start, parts, true));
      default -> edges(start, route.operator()::equals, false);
    };
  }

  private Stream<String> closure(Stream<String> first, Route step) {
    List<String> reached = new ArrayList<>(first.distinct().toList());
    for (int i = 0; i < reached.size(); i++) {
      reached.addAll(
          ends(reached.get(i), step).distinct().filter(end -> !reached.contains(end)).toList());
    }
    return reached.stream();
  }

  private Stream<String> otherThan(String start, List<Route> members, boolean backward) {
    List<String> excluded =
        members.stream()
            .filter(member -> member.operator().equals("^") == backward)
            .map(member -> (backward ? member.operands().get(0) : member).operator())
            .toList();
    return edges(start, iri -> !excluded.isEmpty() && !excluded.contains(iri), backward);
  }

  private Stream<String> edges(String start, Predicate<String> wanted, boolean backward) {
    return graph.stream()
        .filter(triple -> triple.get(backward ? 2 : 0).equals(start) && wanted.test(triple.get(1)))
        .map(triple -> triple.get(backward ? 0 : 2));
  }
}
