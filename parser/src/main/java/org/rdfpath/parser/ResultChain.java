package org.rdfpath.parser;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads a chain of result functions, such as {@code .nodes().distinct().count()}, as one result.
 */
record ResultChain(Trees trees) {
  static final List<String> FUNCTIONS =
      List.of(
          "path",
          "nodes",
          "cost",
          "count",
          "sum",
          "avg",
          "min",
          "max",
          "all",
          "limit",
          "distance",
          "diameter",
          "longest",
          "components",
          "pagerank",
          "communities",
          "triangles",
          "clustering",
          "betweenness",
          "cycles",
          "select",
          "distinct",
          "sizes",
          "top",
          "bottom");

  /** Before these were functions, {@code a.cost(2)} repeated an edge, and so it still does. */
  private static final List<String> AFTER_FIRST_RELEASE =
      List.of("cost", "bottom", "cycles", "select", "longest", "sizes");

  /** Whether {@code a.word(2)} calls a function. Otherwise it repeats the edge {@code a.word}. */
  static boolean takesPrecedence(String word) {
    String name = word.toLowerCase(Locale.ROOT);
    return isFunction(name) && !AFTER_FIRST_RELEASE.contains(name) && !GraphFunction.isName(name);
  }

  private static boolean isFunction(String word) {
    return FUNCTIONS.contains(word.toLowerCase(Locale.ROOT));
  }

  Result read(List<Call> calls) {
    Result result = new Result.Paths(Result.NO_LIMIT);
    for (Call call : calls) {
      if (!isFunction(call.name())) {
        throw error(
            call,
            "there is no result function '"
                + call.function().text()
                + "'; expected "
                + Spelling.oneOf(FUNCTIONS));
      }
      if (call.name().equals("cycles")) {
        throw error(call, "cycles() cannot stand here; it comes once, straight after the steps");
      }
      List<String> allowed = allowedAfter(result);
      if (!allowed.contains(call.name())) {
        throw error(
            call,
            call.name()
                + "() cannot stand here; expected "
                + (allowed.isEmpty() ? "the end of the query" : Spelling.oneOf(allowed))
                + advice(result, call));
      }
      result = apply(result, call);
    }
    return result;
  }

  private static String advice(Result before, Call call) {
    boolean ranks = call.name().equals("top") || call.name().equals("bottom");
    if (ranks
        && before instanceof Result.Analysis analysis
        && AnalysisChain.allowedAfter(analysis).contains("sizes")) {
      return "; to rank by the number of nodes, write sizes()." + call.name() + "(10)";
    } else if (ranks && before instanceof Result.Paths) {
      return "; to rank paths, write select(path, cost)." + call.name() + "(10, by cost)";
    }
    return before instanceof Result.Table
            && !ranks
            && Spelling.constant(AggregateFunction.class, call.name()).isPresent()
        ? "; an aggregate over all paths stands in place of select(…)"
        : "";
  }

  private static List<String> allowedAfter(Result result) {
    if (result instanceof Result.Paths paths && paths.limit() == Result.NO_LIMIT) {
      return FUNCTIONS.subList(0, FUNCTIONS.indexOf("distinct")).stream()
          .filter(name -> !name.equals("cycles"))
          .toList();
    } else if (result instanceof Result.Paths) {
      return List.of("nodes", "cost", "select");
    } else if (result instanceof Result.Table table && table.limit() == Result.NO_LIMIT) {
      return List.of("distinct", "top", "bottom", "limit");
    } else if (result instanceof Result.Nodes nodes && nodes.limit() == Result.NO_LIMIT) {
      return List.of("distinct", "count", "sum", "avg", "min", "max", "all", "limit");
    } else if (result instanceof Result.Distance distance && distance.limit() == Result.NO_LIMIT) {
      return List.of("limit", "select");
    } else if (result instanceof Result.Summary summary
        && summary.grouping() != Grouping.NONE
        && summary.limit() == Result.NO_LIMIT) {
      return List.of("top", "bottom", "limit");
    }
    return result instanceof Result.Analysis analysis
        ? AnalysisChain.allowedAfter(analysis)
        : List.of();
  }

  private Result apply(Result before, Call call) {
    if (before instanceof Result.Table table) {
      return apply(table, call);
    } else if (before instanceof Result.Analysis analysis) {
      return new AnalysisChain(this).after(analysis, call);
    } else if (GraphFunction.isName(call.name())) {
      return new AnalysisChain(this).first(call);
    }
    return switch (call.name()) {
      case "select" -> new Result.Table(before, call.columns(), false, null, Result.NO_LIMIT);
      case "path" -> withoutArguments(call, before);
      case "nodes", "cost" ->
          withoutArguments(
              call,
              new Result.Nodes(call.name().equals("cost"), false, ((Result.Paths) before).limit()));
      case "distinct" ->
          withoutArguments(
              call, new Result.Nodes(((Result.Nodes) before).costs(), true, Result.NO_LIMIT));
      case "diameter" -> withoutArguments(call, new Result.Diameter());
      case "longest" -> withoutArguments(call, new Result.Longest(call.function().offset()));
      case "distance" -> new Result.Distance(argument(call, "a node"), Result.NO_LIMIT);
      case "limit" ->
          limited(before, null, trees.wholeNumber(argument(call, "a number"), 0, Long.MAX_VALUE));
      case "top", "bottom" -> ranked((Result.Summary) before, call);
      default -> summary(before, call);
    };
  }

  private Result apply(Result.Table table, Call call) {
    if (call.name().equals("distinct")) {
      return withoutArguments(
          call, new Result.Table(table.of(), table.columns(), true, null, Result.NO_LIMIT));
    }
    Result.Rank rank =
        call.name().equals("limit")
            ? null
            : new Result.Rank(
                new Columns(trees.query()).indexOf(call, table.columns()),
                call.name().equals("top"));
    Name count =
        argument(
            rank == null ? call : new Call(call.function(), call.arguments().subList(0, 1)),
            "a number");
    return new Result.Table(
        table.of(),
        table.columns(),
        table.distinct(),
        rank,
        trees.wholeNumber(count, 0, Long.MAX_VALUE));
  }

  private Result ranked(Result.Summary groups, Call call) {
    boolean perStart = call.arguments().size() > 1;
    if (perStart && !call.textFrom(1).equals("per start")) {
      throw trees.query().error(call.offsetOf(1), "expected 'per start'");
    } else if (perStart && groups.grouping() != Grouping.START_AND_END) {
      throw trees
          .query()
          .error(call.offsetOf(1), "'per start' ranks the ends of each start; group by start, end");
    }
    Name count =
        argument(
            perStart ? new Call(call.function(), call.arguments().subList(0, 1)) : call,
            "a number");
    return limited(
        groups,
        new Ranking(call.name().equals("top"), perStart),
        trees.wholeNumber(count, 0, Long.MAX_VALUE));
  }

  private static Result limited(Result before, @Nullable Ranking ranking, long limit) {
    if (before instanceof Result.Nodes nodes) {
      return new Result.Nodes(nodes.costs(), nodes.distinct(), limit);
    } else if (before instanceof Result.Distance distance) {
      return new Result.Distance(distance.target(), limit);
    } else if (before instanceof Result.Summary summary) {
      return new Result.Summary(
          summary.function(),
          summary.costs(),
          summary.distinctNodes(),
          summary.grouping(),
          ranking,
          limit);
    }
    return new Result.Paths(limit);
  }

  private Result summary(Result before, Call call) {
    AggregateFunction function =
        Spelling.constant(AggregateFunction.class, call.name()).orElseThrow();
    boolean distinct = before instanceof Result.Nodes nodes && nodes.distinct();
    Grouping grouping = grouping(call);
    boolean costs = before instanceof Result.Nodes nodes && nodes.costs();
    if (costs && distinct && grouping != Grouping.NONE) {
      throw error(call, "distinct costs have no path to group by; leave distinct() out");
    } else if (!costs
        && before instanceof Result.Nodes
        && grouping != Grouping.NONE
        && grouping != Grouping.END) {
      throw error(call, "nodes() has no start or length to group by; leave nodes() out");
    }
    return new Result.Summary(function, costs, distinct, grouping, null, Result.NO_LIMIT);
  }

  private Grouping grouping(Call call) {
    String text = call.textFrom(0);
    return Arrays.stream(Grouping.values())
        .filter(by -> text.equals(by == Grouping.NONE ? "" : "by " + by.text()))
        .findFirst()
        .orElseThrow(
            () ->
                trees
                    .query()
                    .error(
                        call.offsetOf(0),
                        "expected ')', 'by start', 'by end', 'by length' or 'by start, end'"));
  }

  Result withoutArguments(Call call, Result result) {
    if (!call.arguments().isEmpty()) {
      throw trees
          .query()
          .error(call.offsetOf(0), "expected ')': " + call.name() + "() takes no argument");
    }
    return result;
  }

  Name argument(Call call, String kind) {
    if (call.arguments().size() != 1 || call.arguments().get(0).size() != 1) {
      throw error(call, "expected one argument, " + kind + ", in " + call.name() + "()");
    }
    return call.arguments().get(0).get(0);
  }

  private QueryException error(Call call, String problem) {
    return trees.query().error(call.function().offset(), problem);
  }
}
