package org.rdfpath.jobs.path;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.rdf.Reification;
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
  private final Random times;
  private final boolean charged;
  private boolean nestedSearches;

  /** Whether the steps being drawn are the query's own, and so may be charged. */
  private boolean mayCharge;

  RandomCases(long seed) {
    this(seed, false);
  }

  /** If {@code charged}, edges have statements, and queries check and charge them. */
  RandomCases(long seed, boolean charged) {
    this.random = new Random(seed);
    this.times = new Random(~seed);
    this.charged = charged;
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
    if (charged) {
      addCharges(graph);
    }
    return graph;
  }

  /** Gives an edge none, one or two statements, and one statement no edge. Sums often tie. */
  private void addCharges(Set<List<RdfTerm>> graph) {
    List<List<RdfTerm>> edges =
        new ArrayList<>(graph.stream().filter(edge -> !edge.get(1).equals(iri("v"))).toList());
    edges.add(List.of(iri(node()), iri("p"), iri(node())));
    for (List<RdfTerm> edge : edges) {
      for (int i = Integer.parseInt(pick("0", "1", "1", "1", "1", "1", "2", "2")); i > 0; i--) {
        RdfTerm statement = iri("s" + graph.size());
        graph.add(List.of(statement, Reification.SUBJECT, edge.get(0)));
        graph.add(List.of(statement, Reification.PREDICATE, edge.get(1)));
        graph.add(List.of(statement, Reification.OBJECT, edge.get(2)));
        addNumbers(graph, statement, "w");
        addNumbers(graph, statement, "y");
        addTimes(graph, statement);
      }
    }
    IntStream.range(0, NODES).forEach(node -> addNumbers(graph, iri("n" + node), "c"));
  }

  /** Times are few, so that many are equal, also where they are written differently. */
  private void addTimes(Set<List<RdfTerm>> graph, RdfTerm statement) {
    for (int i = times.nextInt(8) == 0 ? 2 : 1; i > 0; i--) {
      int time = times.nextInt(5);
      String text = times.nextInt(12) == 0 ? "b" : time + (times.nextInt(4) == 0 ? ".0" : "");
      String date =
          times.nextBoolean()
              ? "2013-01-01T10:00:0" + time
              : "2013-01-01T09:00:0" + time + "-01:00";
      graph.add(List.of(statement, iri("t"), RdfTerm.literal(text, "", "")));
      graph.add(
          List.of(
              statement,
              iri("u"),
              RdfTerm.literal(time + times.nextInt(3) + pick(times, "", ".5"), "", "")));
      graph.add(List.of(statement, iri("d"), RdfTerm.literal(date, "", "")));
    }
  }

  private void addNumbers(Set<List<RdfTerm>> graph, RdfTerm node, String predicate) {
    for (int i = random.nextInt(6) == 0 ? 2 : 1; i > 0; i--) {
      graph.add(
          List.of(
              node,
              iri(predicate),
              RdfTerm.literal(
                  pick("0", "0.1", "0.1", "0.2", "0.20", "0.3", "1", "1", "1e-30", "b"), "", "")));
    }
  }

  /**
   * A query. A search within a searched group is defined by listing only where any cycle may be.
   */
  String query(Cycles cycles) {
    nestedSearches = cycles == Cycles.ALL;
    mayCharge = charged;
    String start =
        pick("*", "*", node(), node(), "{" + node() + ", " + node() + "}") + conditions(8, 1);
    String result = result();
    if (charged && random.nextBoolean()) {
      // Most questions about costs are one search.
      String move =
          pick(
              "p",
              "^p",
              "(p | q)",
              "(p | ^p)",
              "(p | q | ^q)",
              "(p [cost(c)] > ^p)",
              "((p | q) > (p | ^p))");
      return start
          + " :: "
          + move
          + pick(" {cost(w)}", braces())
          + conditions(4, 1)
          + pick("(*)", "(*)", "(*2)", "(*3)", "(0..*)")
          + pick("", "", " [equals(" + node() + ")]")
          + result;
    }
    // Most real questions fix the end, or a node in the middle.
    String fixed =
        pick(
            "",
            "",
            " [equals(" + node() + ")]",
            " [v = equals(1)]",
            " [equals(" + node() + ")] > " + step(0, true));
    if (!fixed.isEmpty() && random.nextInt(5) == 0) {
      // Several searches side by side, or in a group, are the hardest to turn round.
      Supplier<String> search = () -> edge() + pick("(*1)", "(*2)", "(*)", "(0..*2)");
      String steps =
          random.nextBoolean()
              ? search.get() + " > " + search.get() + " > " + search.get()
              : "(" + search.get() + " | " + path(2, 0, true) + ")";
      return start + " :: " + pick("", edge() + " > ") + steps + fixed + result;
    }
    return start + " :: " + path(fixed.isEmpty() ? 3 : 2, 2, true) + fixed + result;
  }

  String result() {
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
            ".count(by start, end)",
            ".count(by start, end).top(2, per start)",
            " > v.sum(by start, end).bottom(1, per start)",
            ".count(by end).bottom(2)",
            ".limit(2)",
            ".nodes().limit(3)");
    if (charged && random.nextInt(3) == 0) {
      result =
          ".cost()"
              + pick(
                  "",
                  ".all()",
                  ".min(by end)",
                  ".sum(by start)",
                  ".min(by start, end).bottom(3)",
                  ".max(by length)",
                  ".distinct()",
                  ".distinct().sum()",
                  ".count()",
                  ".limit(2)");
    }
    return result;
  }

  String path(int maxSteps, int depth, boolean searches) {
    return IntStream.rangeClosed(0, random.nextInt(maxSteps))
        .mapToObj(i -> step(depth, searches))
        .collect(joining(" > "));
  }

  String step(int depth, boolean searches) {
    String repeat =
        searches && random.nextInt(5) < 2
            ? pick("(*1)", "(*2)", "(*3)", "(*)", "(*)", "(0..*)", "(0..*2)")
            : pick("", "", "", "", "", "(2)", "(1..2)", "(2..3)", pick("(0..1)", "(0..2)"));
    String move = edge();
    if (mayCharge && depth == 2 && !repeat.contains("*") && random.nextInt(6) == 0) {
      // Outside a search, a charge may be negative.
      return move + " [cost(v)]" + repeat;
    }
    if (depth > 0 && random.nextInt(4) == 0) {
      boolean inner = searches && (nestedSearches || !repeat.contains("*"));
      Supplier<String> branch =
          () ->
              inner && random.nextInt(4) == 0
                  ? step(0, true) + " > " + edge()
                  : path(2, depth - 1, false);
      move = "(" + branch.get() + (random.nextBoolean() ? " | " + branch.get() : "") + ")";
    }
    return move
        + (charged && random.nextBoolean() ? braces() : "")
        + conditions(5, depth)
        + repeat
        + (repeat.isEmpty() ? "" : conditions(5, depth));
  }

  String braces() {
    return mayCharge && random.nextInt(4) > 0
        ? pick(
            " {cost(w)}",
            " {cost(w)}",
            " {cost(y)}",
            " {y = min(0.2) and cost(w)}",
            " {cost(w)} {cost(y)}",
            " {cost((w | y [max(0.2)]))}",
            " {cost(object > c)}",
            " [cost(c)]")
        : pick(
            " {y = min(0.2)}",
            " {not w = equals(1)}",
            " {w.count() = max(1)}",
            " {y or prefix(s2)}",
            " {w = max(0.2)} {y = min(0.1)}",
            " {subject > q}");
  }

  String edge() {
    // Any edge would lead through the statements, and further than the listing goes.
    return charged
        ? pick("p", "p", "q", "^p", "^q", "(p | ^p)", "(p | q)")
        : pick("p", "p", "p", "q", "q", "^p", "^q", "(p | ^p)", "(p | q)", "*", "^*");
  }

  String conditions(int oneIn, int depth) {
    if (random.nextInt(oneIn) > 0) {
      return "";
    } else if (mayCharge && random.nextBoolean()) {
      return pick(" [cost(c)]", " [cost(p > c)]", " [cost(c) and p]");
    }
    boolean outer = mayCharge;
    mayCharge = false;
    String condition = condition(depth);
    mayCharge = outer;
    return " [" + condition + "]";
  }

  private String condition(int depth) {
    return switch (random.nextInt(depth > 0 ? 10 : 4)) {
      case 0 ->
          pick(
              "equals(" + node() + ")",
              "equals(" + node() + ", " + node() + ")",
              "not equals(start())",
              "not " + edge() + " = equals(start(), " + node() + ")",
              edge() + " = equals(start())",
              "prefix(n)",
              "matches('[0-3]')",
              "suffix(3)");
      case 1, 2 -> "v = " + test();
      case 3 -> edge();
      case 4 -> "not " + condition(depth - 1);
      case 5 -> "(" + condition(depth - 1) + pick(" or ", " and ") + condition(depth - 1) + ")";
      case 6 -> path(2, depth - 1, true) + " > v = " + test();
      case 7 ->
          path(2, depth - 1, true) + pick("", " = equals(" + node() + ")", " = equals(start())");
      case 8 -> path(2, depth - 1, true) + ".count() = " + pick("min(2)", "max(1)", "equals(0)");
      default -> "v." + pick("sum", "avg", "min", "max") + "() = " + pick("min(1)", "max(2)");
    };
  }

  private String test() {
    return pick(
        "equals(1)",
        "equals('1')",
        "equals(b)",
        "equals(b, 1)",
        "min(1)",
        "max(2.5)",
        "min(-3)",
        "prefix(1)",
        "suffix(a)",
        "contains(2)",
        "lang(en)",
        "min('2013-01-15')");
  }

  String node() {
    return "n" + random.nextInt(NODES);
  }

  private String pick(String... choices) {
    return pick(random, choices);
  }

  static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static RdfTerm iri(String name) {
    return RdfTerm.iri("http://example.org/" + name);
  }
}
