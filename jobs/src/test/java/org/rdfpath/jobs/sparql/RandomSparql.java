package org.rdfpath.jobs.sparql;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rdfpath.jobs.sparql.Ast.Aggregate;
import org.rdfpath.jobs.sparql.Ast.Atom;
import org.rdfpath.jobs.sparql.Ast.Bind;
import org.rdfpath.jobs.sparql.Ast.Call;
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
import org.rdfpath.jobs.sparql.Ast.Values;

/** Draws small graphs and valid queries. Few variables and terms make most parts interact. */
public final class RandomSparql {
  static final List<String> VARIABLES = List.of("?a", "?b", "?c", "?d", "?e");
  static final List<String> NODES = List.of(":n0", ":n1", ":n2", ":n3", ":n4");
  private static final List<String> LITERALS = List.of("0", "1", "2", "\"x\"");
  static final List<String> PREDICATES = List.of(":p", ":q", ":r");
  private static final List<String> RARE = List.of(":absent", "7", ":p", "true");

  private final Random random;
  private final boolean hasGraphs;
  private int blanks;

  public RandomSparql(long seed) {
    this(seed, false);
  }

  RandomSparql(long seed, boolean hasGraphs) {
    this.hasGraphs = hasGraphs;
    this.random = new Random(new SplittableRandom(seed).nextLong());
  }

  RandomDataset dataset() {
    return hasGraphs ? RandomDataset.spread(graph(), this) : RandomDataset.of(graph());
  }

  private Set<List<String>> graph() {
    Set<List<String>> graph = new LinkedHashSet<>();
    for (int i = 12 + random.nextInt(18); i > 0; i--) {
      graph.add(List.of(pick(NODES), pick(PREDICATES), pick(oneIn(4) ? LITERALS : NODES)));
    }
    if (oneIn(3)) {
      graph.add(List.of(pick(NODES), pick(PREDICATES), ":q"));
    }
    return graph;
  }

  Select query() {
    if (hasGraphs && oneIn(20)) {
      return new RandomQuestions(this, random)
          .over(
              new Group(
                  List.of(
                      new Ast.InGraph(
                          "?e", new Group(List.of(new Match("?a", link("?b"), "?c")))))));
    }
    return random.nextInt(5) < 2
        ? new RandomQuestions(this, random).question()
        : select(1 + random.nextInt(3));
  }

  public Group group(int depth) {
    if (depth > 0 && oneIn(9)) {
      return new Group(List.of(select(depth - 1)));
    }
    List<Part> parts = new ArrayList<>();
    if (!oneIn(8)) {
      parts.add(hasGraphs && oneIn(3) ? inGraph(depth) : match());
    }
    for (int i = random.nextInt(depth > 0 ? 4 : 2); i > 0; i--) {
      parts.add(part(depth, new Group(parts).variables().distinct().toList()));
    }
    return new Group(parts);
  }

  private Part part(int depth, List<String> scope) {
    if (hasGraphs && oneIn(5)) {
      return inGraph(depth);
    }
    return switch (random.nextInt(depth > 0 ? 17 : 7)) {
      case 0, 1, 2 -> match();
      case 3, 4 -> new Filter(condition(depth, 2, scope));
      case 5 -> {
        List<String> free = without(VARIABLES, scope);
        yield free.isEmpty() ? match() : new Bind(value(depth, 2, scope), pick(free));
      }
      case 6 -> values(VARIABLES);
      case 7, 8 -> new Maybe(group(depth - 1));
      case 9 -> new Minus(group(depth - 1));
      case 10, 11 -> new Union(group(depth - 1), group(depth - 1));
      case 12 -> group(depth - 1);
      case 13 -> select(depth - 1);
      default -> new Filter(new Exists(random.nextBoolean(), group(depth - 1)));
    };
  }

  /**
   * GRAPH around any pattern, or around only triple patterns, for which it has plans of its own.
   */
  private Part inGraph(int depth) {
    String name =
        oneIn(3) ? pick(oneIn(8) ? RARE.subList(0, 1) : RandomDataset.NAMES) : pick(VARIABLES);
    if (depth > 0 && oneIn(2)) {
      return new Ast.InGraph(name, group(depth - 1));
    }
    List<Part> parts =
        new ArrayList<>(
            several(
                1 + random.nextInt(2),
                () -> new Match(place(), link(oneIn(6) ? pick(VARIABLES) : predicate()), place())));
    if (oneIn(4)) {
      parts.add(new Filter(condition(0, 1, new Group(parts).variables().toList())));
    }
    return new Ast.InGraph(name, new Group(parts));
  }

  private Match match() {
    Route route = oneIn(4) ? route(3) : link(oneIn(10) ? pick(VARIABLES) : predicate());
    String subject = place();
    String object = place();
    return new Match(subject, route, object.equals(subject) ? place() : object);
  }

  private String place() {
    return oneIn(7) ? constant() : oneIn(15) ? "_:b" + blanks++ : pick(VARIABLES);
  }

  String constant() {
    return pick(oneIn(7) ? RARE : oneIn(3) ? LITERALS : NODES);
  }

  String predicate() {
    return oneIn(40) ? ":absent" : pick(PREDICATES);
  }

  static Route link(String predicate) {
    return new Route(predicate, List.of());
  }

  Route route(int depth) {
    if (depth == 0 || (depth < 3 && random.nextBoolean())) {
      return link(predicate());
    }
    String operator = pick(List.of("^", "/", "|", "*", "+", "?", "!"));
    return new Route(
        operator,
        switch (operator) {
          case "/", "|" -> List.of(route(depth - 1), route(depth - 1));
          case "!" -> several(1 + random.nextInt(2), this::excluded);
          default -> List.of(route(depth - 1));
        });
  }

  private Route excluded() {
    return oneIn(3) ? new Route("^", List.of(link(predicate()))) : link(predicate());
  }

  Values values(List<String> candidates) {
    List<String> columns = some(candidates, 1 + random.nextInt(2));
    return new Values(
        columns,
        several(
            oneIn(20) ? 0 : 1 + random.nextInt(4),
            () -> several(columns.size(), () -> oneIn(5) ? "UNDEF" : constant())));
  }

  private Select select(int depth) {
    Group where = group(depth);
    Values values = oneIn(12) ? values(VARIABLES) : null;
    List<String> scope =
        Stream.concat(where.variables(), values == null ? Stream.of() : values.variables())
            .distinct()
            .toList();
    List<String> keys = oneIn(4) ? some(scope, random.nextInt(3)) : null;
    boolean star = keys == null && oneIn(3);
    List<String> plain =
        keys != null ? keys : star ? scope : some(variables(scope), 1 + random.nextInt(3));
    List<Bind> computed = new ArrayList<>();
    for (int i = keys != null ? 1 + random.nextInt(2) : !star && oneIn(5) ? 1 : 0; i > 0; i--) {
      Term value = keys != null ? aggregate(scope) : value(depth, 2, scope);
      String used = scope + " " + plain + computed + value;
      List<String> free = VARIABLES.stream().filter(name -> !used.contains(name)).toList();
      computed.add(new Bind(value, free.isEmpty() ? "?z" + blanks++ : pick(free)));
    }
    List<Key> order = new ArrayList<>();
    if (oneIn(4)) {
      if (oneIn(3)) {
        order.add(new Key(keys != null ? aggregate(scope) : value(0, 1, scope), oneIn(2)));
      }
      // With every selected variable among the keys, the order leaves nothing open.
      Stream.concat(plain.stream(), computed.stream().map(Bind::variable))
          .forEach(variable -> order.add(new Key(new Atom(variable), oneIn(2))));
    }
    boolean sliced = !order.isEmpty() && !oneIn(4);
    return new Select(
        oneIn(4),
        star,
        plain,
        computed,
        where,
        keys,
        keys != null && oneIn(4) ? call(">=", aggregate(scope), new Atom("2")) : null,
        order,
        sliced && oneIn(3) ? random.nextInt(3) : 0,
        sliced && !oneIn(6) ? random.nextInt(6) : -1,
        values);
  }

  private Term aggregate(List<String> scope) {
    String name = pick(List.of("COUNT", "COUNT", "SUM", "MIN", "MAX"));
    return new Aggregate(
        name,
        oneIn(3),
        name.equals("COUNT") && oneIn(2) ? null : value(oneIn(6) ? 1 : 0, 1, scope));
  }

  /** Mostly the variables in scope; but others are how an EXISTS sees its solution. */
  List<String> variables(List<String> scope) {
    return scope.isEmpty() || oneIn(4) ? VARIABLES : scope;
  }

  private Term atom(List<String> scope) {
    return new Atom(oneIn(4) ? constant() : pick(variables(scope)));
  }

  private Term value(int depth, int size, List<String> scope) {
    return switch (random.nextInt(size > 0 ? 9 : 1)) {
      case 1 -> call(oneIn(2) ? "+" : "-", value(depth, size - 1, scope), new Atom("1"));
      case 2 -> call("COALESCE", value(depth, size - 1, scope), atom(scope));
      case 3 -> call("IF", condition(depth, size - 1, scope), atom(scope), atom(scope));
      case 4 -> condition(depth, size - 1, scope);
      default -> atom(scope);
    };
  }

  Term condition(int depth, int size, List<String> scope) {
    if (depth > 0 && oneIn(4)) {
      return new Exists(random.nextBoolean(), group(depth - 1));
    }
    Term variable = new Atom(pick(variables(scope)));
    return switch (random.nextInt(size > 0 ? 12 : 8)) {
      case 0, 1 -> call("BOUND", variable);
      case 2 -> call("isIRI", variable);
      case 3 -> call(pick(List.of("=", "sameTerm")), variable, atom(scope));
      case 4, 5 -> call("!=", variable, atom(scope));
      case 6 -> call(pick(List.of("<", ">=")), variable, oneIn(2) ? new Atom("1") : atom(scope));
      case 7 -> call(pick(List.of("IN", "NOT IN")), variable, atom(scope), new Atom(constant()));
      case 8 -> call("!", condition(depth, size - 1, scope));
      default ->
          call(
              oneIn(3) ? "&&" : "||",
              condition(depth, size - 1, scope),
              condition(depth, size - 1, scope));
    };
  }

  static Term call(String name, Term... arguments) {
    return new Call(name, List.of(arguments));
  }

  boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  List<String> some(List<String> choices, int most) {
    List<String> shuffled = new ArrayList<>(choices);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, Math.min(most, shuffled.size()));
  }

  static <T> List<T> several(int count, Supplier<T> draw) {
    return Stream.generate(draw).limit(count).toList();
  }

  private static List<String> without(List<String> all, List<String> taken) {
    return all.stream().filter(one -> !taken.contains(one)).toList();
  }
}
