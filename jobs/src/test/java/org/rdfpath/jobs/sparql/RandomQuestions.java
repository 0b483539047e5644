package org.rdfpath.jobs.sparql;

import static org.rdfpath.jobs.sparql.RandomSparql.NODES;
import static org.rdfpath.jobs.sparql.RandomSparql.PREDICATES;
import static org.rdfpath.jobs.sparql.RandomSparql.VARIABLES;
import static org.rdfpath.jobs.sparql.RandomSparql.call;
import static org.rdfpath.jobs.sparql.RandomSparql.link;
import static org.rdfpath.jobs.sparql.RandomSparql.several;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.rdfpath.jobs.sparql.Ast.Aggregate;
import org.rdfpath.jobs.sparql.Ast.Atom;
import org.rdfpath.jobs.sparql.Ast.Bind;
import org.rdfpath.jobs.sparql.Ast.Exists;
import org.rdfpath.jobs.sparql.Ast.Filter;
import org.rdfpath.jobs.sparql.Ast.Group;
import org.rdfpath.jobs.sparql.Ast.Key;
import org.rdfpath.jobs.sparql.Ast.Match;
import org.rdfpath.jobs.sparql.Ast.Maybe;
import org.rdfpath.jobs.sparql.Ast.Minus;
import org.rdfpath.jobs.sparql.Ast.Part;
import org.rdfpath.jobs.sparql.Ast.Route;
import org.rdfpath.jobs.sparql.Ast.Select;
import org.rdfpath.jobs.sparql.Ast.Term;
import org.rdfpath.jobs.sparql.Ast.Union;

/** Draws the queries for which most rules are made. */
record RandomQuestions(RandomSparql draw, Random random) {
  /**
   * A query as people ask them: linked patterns with a little around them, and then counts,
   * distinct values or any few solutions.
   */
  Select question() {
    return switch (random.nextInt(14)) {
      case 0, 1 -> chain();
      case 2, 3 -> unlinked();
      case 4 -> between();
      case 5, 6 -> descendants();
      default -> any();
    };
  }

  /** Two patterns that only an equality links: in one group, or by an OPTIONAL or an EXISTS. */
  private Select unlinked() {
    Match left = new Match("?a", link(draw.predicate()), "?b");
    Match right = new Match("?c", link(draw.predicate()), "?d");
    Filter equality = new Filter(equality(List.of("?a", "?b", "?b"), List.of("?c", "?d", "?d")));
    Group inner = new Group(List.of(right, equality));
    List<Part> parts =
        new ArrayList<>(
            switch (random.nextInt(5)) {
              case 0 -> List.of(left, new Maybe(inner));
              case 1 -> List.of(left, new Filter(new Exists(draw.oneIn(2), inner)));
              case 2 ->
                  List.of(
                      left,
                      right,
                      new Match("?e", link(draw.predicate()), ":n0"),
                      equality,
                      new Filter(equality(List.of("?e"), List.of("?b", "?c", "?d"))));
              default -> List.of(left, right, equality);
            });
    if (draw.oneIn(3)) {
      parts.add(around(List.of("?a", "?b")));
    }
    return over(new Group(parts));
  }

  /** How many nodes a path leads to from each node, or from each that another pattern binds. */
  private Select descendants() {
    Route hop = draw.oneIn(3) ? draw.route(1) : link(draw.predicate());
    List<Part> parts =
        new ArrayList<>(
            List.of(new Match("?a", new Route(draw.pick(List.of("+", "*")), List.of(hop)), "?b")));
    if (draw.oneIn(4)) {
      parts.add(new Match("?a", link(draw.predicate()), "?c"));
    }
    List<String> key = draw.some(List.of("?a", "?b"), random.nextInt(2));
    List<Bind> count = List.of(new Bind(new Aggregate("COUNT", false, null), "?z0"));
    return new Select(
        false, false, key, count, new Group(parts), key, null, List.of(), 0, -1, null);
  }

  /** Whether a path leads between two constants. */
  private Select between() {
    Route route = new Route(draw.pick(List.of("+", "*")), List.of(draw.route(2)));
    return over(
        new Group(
            List.of(
                new Match(draw.pick(NODES), route, draw.pick(NODES)),
                new Match("?a", link(draw.predicate()), "?b"))));
  }

  private Term equality(List<String> left, List<String> right) {
    Term operand = new Atom(draw.pick(left));
    return call(
        draw.oneIn(4) ? "sameTerm" : "=",
        draw.oneIn(5) ? call("+", operand, new Atom("1")) : operand,
        new Atom(draw.pick(right)));
  }

  /** The distinct ends of a chain of patterns, or the solutions of a cycle of them. */
  private Select chain() {
    int length = 2 + random.nextInt(2);
    boolean closed = draw.oneIn(2);
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < length + (closed ? 1 : 0); i++) {
      String near = VARIABLES.get(i);
      String far = VARIABLES.get((i + 1) % (length + 1));
      Route route = link(draw.predicate());
      parts.add(draw.oneIn(2) ? new Match(near, route, far) : new Match(far, route, near));
    }
    List<String> ends = List.of(VARIABLES.get(0), VARIABLES.get(length));
    if (draw.oneIn(2)) {
      parts.add(new Filter(draw.condition(0, 1, ends)));
    }
    return new Select(
        !closed, false, ends, List.of(), new Group(parts), null, null, List.of(), 0, -1, null);
  }

  private Select any() {
    List<Part> parts = new ArrayList<>(linked(List.of(), 1 + random.nextInt(3)).parts());
    for (int i = random.nextInt(3); i > 0; i--) {
      parts.add(
          random.nextInt(4) == 0 ? 0 : parts.size(),
          around(new Group(parts).variables().distinct().toList()));
    }
    return over(new Group(parts));
  }

  /** Some solutions of a pattern, or their counts. */
  Select over(Group where) {
    List<String> scope = where.variables().distinct().toList();
    List<String> some = draw.some(scope, random.nextInt(3));
    if (draw.oneIn(2)) {
      boolean distinct = !some.isEmpty() && !draw.oneIn(3);
      return new Select(
          distinct,
          some.isEmpty(),
          some.isEmpty() ? scope : some,
          List.of(),
          where,
          null,
          null,
          List.of(),
          0,
          draw.oneIn(2) ? random.nextInt(4) : -1,
          null);
    }
    AtomicInteger names = new AtomicInteger();
    List<Bind> counts =
        several(
            draw.oneIn(3) ? 2 : 1,
            () ->
                new Bind(
                    draw.oneIn(2)
                        ? new Aggregate("COUNT", false, null)
                        : new Aggregate(
                            draw.oneIn(4) ? "SUM" : "COUNT",
                            draw.oneIn(2),
                            new Atom(draw.pick(draw.variables(scope)))),
                    "?z" + names.getAndIncrement()));
    List<Key> order =
        draw.oneIn(2)
            ? List.of()
            : Stream.concat(counts.stream().map(Bind::variable), some.stream())
                .map(variable -> new Key(new Atom(variable), draw.oneIn(2)))
                .toList();
    return new Select(
        false,
        false,
        some,
        counts,
        where,
        some,
        null,
        order,
        0,
        order.isEmpty() ? -1 : 1 + random.nextInt(2),
        null);
  }

  /** Patterns of which each has a variable of the scope, or of those before it. */
  private Group linked(List<String> scope, int count) {
    List<Part> parts = new ArrayList<>();
    while (parts.size() < count) {
      List<String> known = Stream.concat(scope.stream(), new Group(parts).variables()).toList();
      String near =
          draw.oneIn(8) ? draw.pick(NODES) : draw.pick(known.isEmpty() ? VARIABLES : known);
      String far = draw.oneIn(5) ? draw.pick(NODES) : draw.pick(VARIABLES);
      if (draw.oneIn(30)) {
        parts.add(
            new Match(
                draw.pick(NODES),
                new Route(draw.pick(List.of("+", "*")), List.of(draw.route(1))),
                draw.pick(NODES)));
      }
      Route route =
          draw.oneIn(6)
              ? new Route(draw.pick(List.of("+", "*")), List.of(draw.route(1)))
              : link(draw.oneIn(6) ? draw.pick(VARIABLES) : draw.predicate());
      parts.add(draw.oneIn(2) ? new Match(near, route, far) : new Match(far, route, near));
    }
    return new Group(parts);
  }

  private Part around(List<String> scope) {
    List<Part> inner = new ArrayList<>(linked(scope, 1 + random.nextInt(2)).parts());
    if (draw.oneIn(3)) {
      inner.add(new Filter(draw.condition(0, 1, new Group(inner).variables().toList())));
    }
    Group group = new Group(inner);
    return switch (random.nextInt(9)) {
      case 0, 1 -> new Filter(equality(new Atom(draw.pick(draw.variables(scope)))));
      case 2 -> draw.values(draw.variables(scope));
      case 3, 4 -> new Maybe(group);
      case 5 -> new Minus(group);
      case 6 -> new Union(group, linked(scope, 1));
      default -> new Filter(new Exists(draw.oneIn(2), group));
    };
  }

  private Term equality(Term variable) {
    return switch (random.nextInt(5)) {
      case 0 -> call("||", equality(variable), equality(variable));
      case 2 ->
          call(
              draw.pick(List.of("<", ">=", "=")),
              variable,
              new Atom(draw.pick(List.of("0", "1", "2"))));
      case 1 ->
          call(
              "IN",
              variable,
              new Atom(draw.constant()),
              new Atom(draw.pick(draw.oneIn(3) ? PREDICATES : NODES)));
      default -> call(draw.pick(List.of("=", "sameTerm")), variable, new Atom(draw.constant()));
    };
  }
}
