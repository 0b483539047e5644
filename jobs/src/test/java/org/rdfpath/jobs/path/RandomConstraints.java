package org.rdfpath.jobs.path;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.stream.IntStream;

/** Queries with orders, rings and columns, over the graphs of some {@link RandomCases}. */
record RandomConstraints(RandomCases cases, boolean charged, Random random) {
  String query() {
    String start =
        pick("*", "*", cases.node(), cases.node(), "{n0, n2, n4}", "* [p]", "* [not equals(n1)]");
    boolean ordered = charged && random.nextInt(5) > 0;
    boolean rings = random.nextInt(ordered ? 3 : 2) == 0;
    if (ordered && random.nextInt(3) == 0) {
      // The one shape in which every hop has noted its statement.
      return start
          + " :: "
          + ordered()
          + (rings ? ".cycles()" : "")
          + ".select(path, edges > t, edges > w, sum(edges > y))";
    }
    String steps =
        ordered
            ? IntStream.rangeClosed(0, random.nextInt(6) / 2)
                .mapToObj(i -> random.nextInt(4) == 0 ? plain() : ordered())
                .collect(joining(" > "))
            : rings && random.nextInt(3) > 0
                ? plain() + pick("", "", " > " + plain())
                : cases.path(2, 1, true);
    String result = !(rings || ordered) || random.nextInt(5) == 0 ? table() : cases.result();
    boolean goesOn = result.startsWith(" >");
    return start + " :: " + steps + (rings ? ".cycles()" + (goesOn ? ".count()" : result) : result);
  }

  private String plain() {
    return cases.edge()
        + (charged && random.nextInt(3) == 0
            ? pick(" {cost(w)}", " {y = min(0.2)}", " {not w = equals(1)}")
            : "")
        + repeat();
  }

  private String ordered() {
    String order =
        pick(
            "increasing(t)",
            "increasing(t)",
            "decreasing(t)",
            "increasing(d)",
            "increasing(t, min = 0)",
            "increasing(t, u)",
            "increasing(t, u, min = -1, max = 1.5)",
            "increasing(d, max = 2)",
            "decreasing(t, min = 0, max = 1)",
            "increasing(t) and decreasing(w, min = 0)",
            "increasing(y)");
    return pick(
            cases.edge(),
            "p",
            "(p | q)",
            "(p | q)",
            "(p | q | ^p | ^q)",
            "(p > (p | q))",
            "(p(*2) | q)")
        + " {"
        + order
        + pick("", "", "", " and cost(w)", " and cost(w)", " and y = min(0.1)")
        + "}"
        + repeat();
  }

  private String repeat() {
    String repeat =
        pick("", "(2)", "(3)", "(1..3)", "(2..4)", "(0..2)", "(*)", "(*)", "(*)", "(*3)", "(0..*)");
    return pick("", "", "", "", " [not equals(n3)]", " [p]")
        + repeat
        + (repeat.isEmpty()
            ? ""
            : pick("", "", "", "", " [equals(" + cases.node() + ")]", " [not equals(start())]"));
  }

  private String table() {
    String ranked =
        pick(
            "length",
            "cost",
            "end",
            "end > v",
            "max(nodes > v)",
            "sum(start > v)",
            "count(end > (p | q)(1..2))",
            "avg(end > p > v)");
    String others =
        IntStream.range(0, random.nextInt(3))
            .mapToObj(
                i ->
                    ", "
                        + pick(
                            "start",
                            "path",
                            "nodes",
                            "edges",
                            "nodes > v",
                            "all(end > p > v)",
                            "all(start > p(*))",
                            "end > (p | ^q) [not equals(n1)] > v [min(1)]",
                            "min(end > v)",
                            "count(nodes > v)")
                        + " as c"
                        + i)
            .collect(joining());
    return pick("", "", "", ".distance(" + cases.node() + ")")
        + ".select("
        + ranked
        + " as key"
        + others
        + ")"
        + pick("", "", ".distinct()")
        + pick("", "", ".limit(3)", ".top(3, by key)", ".bottom(4, by key)");
  }

  private String pick(String... choices) {
    return RandomCases.pick(random, choices);
  }
}
