package org.rdfpath.jobs.path;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.store.term.RdfTerm;

/** Seeded graphs with self-loops, diamonds and multi-valued properties, and queries over them. */
final class RandomCases {
  static final int NODES = 6;

  private static final List<RdfTerm> VALUES =
      List.of(
          RdfTerm.literal("1", RdfTerm.XSD + "integer", ""),
          RdfTerm.literal("01", RdfTerm.XSD + "int", ""),
          RdfTerm.literal("2.5", "", ""),
          RdfTerm.literal("-3", "", ""),
          RdfTerm.literal("12", "", ""),
          RdfTerm.literal("1a", "", "en"),
          RdfTerm.literal("b", "", ""),
          RdfTerm.literal("2013-02-01", RdfTerm.XSD + "date", ""),
          RdfTerm.literal("2013-01-01T10:00:00", "", ""));

  private final Random random;
  private boolean nestedSearches;

  RandomCases(long seed) {
    random = new Random(seed);
  }

  Set<List<RdfTerm>> graph() {
    Set<List<RdfTerm>> graph = new LinkedHashSet<>();
    for (String edge : List.of("n0 p n1", "n0 p n2", "n1 p n3", "n2 p n3", "n4 q n5")) {
      graph.add(Arrays.stream(edge.split(" ")).map(RandomCases::iri).toList());
    }
    String looped = node();
    graph.add(List.of(iri(looped), iri(pick("p", "q")), iri(looped)));
    for (int i = 3 + random.nextInt(7); i > 0; i--) {
      graph.add(List.of(iri(node()), iri(pick("p", "q")), iri(node())));
    }
    for (int i = 0; i < 8; i++) {
      graph.add(List.of(iri(node()), iri("v"), VALUES.get(random.nextInt(VALUES.size()))));
    }
    return graph;
  }

  /**
   * A query. A search within a searched group is defined by listing only where any cycle may be.
   */
  String query(Cycles cycles) {
    nestedSearches = cycles == Cycles.ALL;
    String start =
        pick("*", "*", node(), node(), "{" + node() + ", " + node() + "}") + conditions(8, 1);
    String result =
        pick(
            "",
            "",
            "",
            ".nodes()",
            ".count()",
            ".count()",
            " > v.all()",
            " > v.sum(by start)",
            ".nodes().distinct()",
            ".nodes().distinct().count()",
            ".count(by start)",
            ".count(by end)",
            ".count(by length)",
            ".count(by end).top(2)",
            ".distance(" + node() + ")",
            ".diameter()",
            ".distance(" + node() + ")",
            ".count(by start).top(1)",
            ".limit(2)",
            ".nodes().limit(3)");
    // Most real questions fix the end, or a node in the middle.
    String fixed =
        pick(
            "",
            "",
            " [equals(" + node() + ")]",
            " [v = equals(1)]",
            " [equals(" + node() + ")] > " + step(0, true));
    return start + " :: " + path(fixed.isEmpty() ? 3 : 2, 2, true) + fixed + result;
  }

  private String path(int maxSteps, int depth, boolean searches) {
    return IntStream.rangeClosed(0, random.nextInt(maxSteps))
        .mapToObj(i -> step(depth, searches))
        .collect(joining(" > "));
  }

  private String step(int depth, boolean searches) {
    String repeat =
        searches && random.nextInt(5) < 2
            ? pick("(*1)", "(*2)", "(*3)", "(*)")
            : pick("", "", "", "", "(2)", "(1..2)", "(2..3)");
    String move = edge();
    if (depth > 0 && random.nextInt(4) == 0) {
      boolean inner = searches && (nestedSearches || !repeat.contains("*"));
      Supplier<String> branch =
          () ->
              inner && random.nextInt(4) == 0
                  ? step(0, true) + " > " + edge()
                  : path(2, depth - 1, false);
      move = "(" + branch.get() + (random.nextBoolean() ? " | " + branch.get() : "") + ")";
    }
    return move + conditions(5, depth) + repeat + (repeat.isEmpty() ? "" : conditions(5, depth));
  }

  private String edge() {
    return pick("p", "p", "p", "q", "q", "^p", "^q", "(p | ^p)", "(p | q)", "*", "^*");
  }

  private String conditions(int oneIn, int depth) {
    return random.nextInt(oneIn) == 0 ? " [" + condition(depth) + "]" : "";
  }

  private String condition(int depth) {
    return switch (random.nextInt(depth > 0 ? 10 : 4)) {
      case 0 -> pick("equals(" + node() + ")", "prefix(n)", "matches('[0-3]')", "suffix(3)");
      case 1, 2 -> "v = " + test();
      case 3 -> edge();
      case 4 -> "not " + condition(depth - 1);
      case 5 -> "(" + condition(depth - 1) + pick(" or ", " and ") + condition(depth - 1) + ")";
      case 6 -> path(2, depth - 1, true) + " > v = " + test();
      case 7 -> path(2, depth - 1, true) + pick("", " = equals(" + node() + ")");
      case 8 -> path(2, depth - 1, true) + ".count() = " + pick("min(2)", "max(1)", "equals(0)");
      default -> "v." + pick("sum", "avg", "min", "max") + "() = " + pick("min(1)", "max(2)");
    };
  }

  private String test() {
    return pick(
        "equals(1)",
        "equals('1')",
        "equals(b)",
        "min(1)",
        "max(2.5)",
        "min(-3)",
        "prefix(1)",
        "suffix(a)",
        "contains(2)",
        "lang(en)",
        "min('2013-01-15')");
  }

  private String node() {
    return "n" + random.nextInt(NODES);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static RdfTerm iri(String name) {
    return RdfTerm.iri("http://example.org/" + name);
  }
}
