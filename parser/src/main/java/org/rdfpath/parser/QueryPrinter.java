package org.rdfpath.parser;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Prints syntax trees as text that parses to the same tree. */
public final class QueryPrinter {
  private QueryPrinter() {}

  public static String print(Query query) {
    String prefixes =
        query.prefixes().stream()
            .map(prefix -> "PREFIX " + prefix.name() + ": " + iri(prefix.iri()) + " ")
            .collect(joining());
    String starts = query.starts().stream().map(QueryPrinter::print).collect(joining(", "));
    String start =
        switch (query.starts().size()) {
          case 0 -> "*";
          case 1 -> starts;
          default -> "{" + starts + "}";
        };
    return prefixes
        + start
        + conditions(query.startConditions())
        + " :: "
        + path(query.steps())
        + (query.rings() ? ".cycles()" : "")
        + print(query.result());
  }

  public static String print(Name name) {
    return switch (name.form()) {
      case WORD, PREFIXED -> name.text();
      case QUOTED -> quoted(name.text());
      case IRI -> iri(name.text());
      case START -> "start()";
      case NAMED -> "named(" + word(name.text()) + ")";
      case LITERAL -> {
        Name datatype = name.datatype();
        yield quoted(name.text())
            + (datatype == null ? "@" + name.language() : "^^" + print(datatype));
      }
    };
  }

  /** How a query asks for what has this display name. */
  public static String named(String text) {
    return print(new Name(Name.Form.NAMED, text, 0));
  }

  /** A label in quotes. */
  public static String quoted(String text) {
    return "'" + Escapes.encode(text, "'") + "'";
  }

  public static String print(Step step) {
    String every =
        step.everyEdge().stream().map(condition -> " {" + print(condition) + "}").collect(joining())
            + conditions(step.everyHop());
    String repeat = repeat(step.repeat());
    return move(step.move())
        + every
        + (every.isEmpty() || repeat.isEmpty() ? "" : " ")
        + repeat
        + conditions(step.lastHop());
  }

  public static String print(Condition condition) {
    if (condition instanceof Condition.Test test) {
      return Spelling.of(test.function())
          + test.values().stream().map(QueryPrinter::print).collect(joining(", ", "(", ")"));
    } else if (condition instanceof Condition.Reaches reaches) {
      Condition.Test test = reaches.test();
      return path(reaches.path()) + (test == null ? "" : " = " + print(test));
    } else if (condition instanceof Condition.Aggregated aggregated) {
      return path(aggregated.path())
          + "."
          + Spelling.of(aggregated.function())
          + "() = "
          + print(aggregated.test());
    } else if (condition instanceof Condition.Cost cost) {
      return "cost(" + path(cost.path()) + ")";
    } else if (condition instanceof Condition.Order order) {
      return order.function()
          + "("
          + print(order.own())
          + (order.handedOn().equals(order.own()) ? "" : ", " + print(order.handedOn()))
          + (order.min() == null ? "" : ", min = " + order.min().toPlainString())
          + (order.max() == null ? "" : ", max = " + order.max().toPlainString())
          + ")";
    } else if (condition instanceof Condition.Not not) {
      return "not " + operand(not.operand());
    } else if (condition instanceof Condition.And and) {
      return and.operands().stream().map(QueryPrinter::operand).collect(joining(" and "));
    }
    return ((Condition.Or) condition)
        .operands().stream().map(QueryPrinter::operand).collect(joining(" or "));
  }

  public static String print(Result result) {
    if (result instanceof Result.Paths paths) {
      return limit("limit", paths.limit());
    } else if (result instanceof Result.Distance distance) {
      return ".distance(" + print(distance.target()) + ")" + limit("limit", distance.limit());
    } else if (result instanceof Result.Table table) {
      return print(table);
    } else if (result instanceof Result.Nodes nodes) {
      return (nodes.costs() ? ".cost()" : ".nodes()")
          + (nodes.distinct() ? ".distinct()" : "")
          + limit("limit", nodes.limit());
    } else if (result instanceof Result.Summary summary) {
      String by = summary.grouping() == Grouping.NONE ? "" : "by " + summary.grouping().text();
      Ranking ranking = summary.ranking();
      String of = summary.costs() ? ".cost()" : summary.distinctNodes() ? ".nodes()" : "";
      return of
          + (summary.distinctNodes() ? ".distinct()." : ".")
          + Spelling.of(summary.function())
          + "("
          + by
          + ")"
          + (ranking == null
              ? limit("limit", summary.limit())
              : "."
                  + ranking.function()
                  + "("
                  + summary.limit()
                  + (ranking.perStart() ? ", per start)" : ")"));
    } else if (result instanceof Result.Analysis analysis) {
      Ranking ranking = analysis.ranking();
      return "."
          + analysis.function().call(analysis.arguments())
          + (analysis.view() == Result.View.VALUES ? "" : "." + Spelling.of(analysis.view()) + "()")
          + limit(ranking == null ? "limit" : ranking.function(), analysis.limit());
    }
    return result instanceof Result.Longest ? ".longest()" : ".diameter()";
  }

  private static String print(Result.Table table) {
    Result.Rank rank = table.rank();
    return print(table.of())
        + table.columns().stream().map(QueryPrinter::print).collect(joining(", ", ".select(", ")"))
        + (table.distinct() ? ".distinct()" : "")
        + (rank == null
            ? limit("limit", table.limit())
            : (rank.largestFirst() ? ".top(" : ".bottom(")
                + table.limit()
                + ", by "
                + word(table.columns().get(rank.column()).name())
                + ")");
  }

  public static String print(Column column) {
    String source = Spelling.of(column.source());
    String values = source + (column.path().isEmpty() ? "" : " > " + path(column.path()));
    String function =
        column.aggregate() != null ? Spelling.of(column.aggregate()) : column.all() ? "all" : "";
    return (function.isEmpty() ? values : function + "(" + values + ")")
        + (column.name().equals(Columns.lastWord(column.path(), source))
            ? ""
            : " as " + word(column.name()));
  }

  private static String word(String text) {
    return text.matches("\\p{L}[\\p{L}\\d_-]*") ? text : quoted(text);
  }

  private static String path(List<Step> steps) {
    return steps.stream().map(QueryPrinter::print).collect(joining(" > "));
  }

  private static String move(Move move) {
    if (move instanceof Move.Edge edge) {
      return (edge.backward() ? "^" : "") + print(edge.name());
    } else if (move instanceof Move.AnyEdge any) {
      return any.backward() ? "^*" : "*";
    }
    return ((Move.Group) move)
        .alternatives().stream().map(QueryPrinter::path).collect(joining(" | ", "(", ")"));
  }

  private static String repeat(Repeat repeat) {
    if (repeat instanceof Repeat.Times times) {
      return "(" + times.min() + (times.max() > times.min() ? ".." + times.max() : "") + ")";
    } else if (repeat instanceof Repeat.Search search) {
      return search.text();
    }
    return "";
  }

  private static String conditions(List<Condition> conditions) {
    return conditions.stream().map(condition -> " [" + print(condition) + "]").collect(joining());
  }

  private static String operand(Condition condition) {
    boolean compound = condition instanceof Condition.And || condition instanceof Condition.Or;
    return compound ? "(" + print(condition) + ")" : print(condition);
  }

  private static String limit(String function, long limit) {
    return limit == Result.NO_LIMIT ? "" : "." + function + "(" + limit + ")";
  }

  private static String iri(String iri) {
    return "<" + Escapes.encode(iri, "<>") + ">";
  }
}
