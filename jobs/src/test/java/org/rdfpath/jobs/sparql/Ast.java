package org.rdfpath.jobs.sparql;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The syntax of random queries. Each part prints as SPARQL, so the reference needs no parser. */
public final class Ast {
  private Ast() {}

  private static String joined(List<?> parts, String separator) {
    return parts.stream().map(String::valueOf).collect(joining(separator));
  }

  /** A part of a group. */
  sealed interface Part {
    /** The variables that are in scope after it. */
    default Stream<String> variables() {
      return Stream.of();
    }
  }

  /** A predicate or a variable if it has no operands; else one of {@code ^ / | * + ? !}. */
  record Route(String operator, List<Route> operands) {
    @Override
    public String toString() {
      return switch (operator) {
        case "/", "|" -> "(" + joined(operands, operator) + ")";
        case "*", "+", "?" -> "(" + operands.get(0) + operator + ")";
        case "^" -> "(^" + operands.get(0) + ")";
        case "!" -> "(!(" + joined(operands, "|").replaceAll("[()]", "") + "))";
        default -> operator;
      };
    }
  }

  record Match(String subject, Route route, String object) implements Part {
    @Override
    public Stream<String> variables() {
      return Stream.of(subject, route.toString(), object).filter(place -> place.startsWith("?"));
    }

    @Override
    public String toString() {
      return subject + " " + route + " " + object + " .";
    }
  }

  /** A pattern in braces. */
  public record Group(List<Part> parts) implements Part {
    @Override
    public Stream<String> variables() {
      return parts.stream().flatMap(Part::variables);
    }

    @Override
    public String toString() {
      return parts.size() == 1 && parts.get(0) instanceof Select only
          ? only.toString()
          : "{ " + joined(parts, " ") + " }";
    }
  }

  record Union(Group left, Group right) implements Part {
    @Override
    public Stream<String> variables() {
      return Stream.concat(left.variables(), right.variables());
    }

    @Override
    public String toString() {
      return left + " UNION " + right;
    }
  }

  record InGraph(String name, Group group) implements Part {
    @Override
    public Stream<String> variables() {
      return Stream.concat(
          Stream.of(name).filter(place -> place.startsWith("?")), group.variables());
    }

    @Override
    public String toString() {
      return "GRAPH " + name + " " + group;
    }
  }

  record Maybe(Group group) implements Part {
    @Override
    public Stream<String> variables() {
      return group.variables();
    }

    @Override
    public String toString() {
      return "OPTIONAL " + group;
    }
  }

  record Minus(Group group) implements Part {
    @Override
    public String toString() {
      return "MINUS " + group;
    }
  }

  record Filter(Term condition) implements Part {
    @Override
    public String toString() {
      return "FILTER(" + condition + ")";
    }
  }

  record Bind(Term value, String variable) implements Part {
    @Override
    public Stream<String> variables() {
      return Stream.of(variable);
    }

    @Override
    public String toString() {
      return "BIND(" + value + " AS " + variable + ")";
    }
  }

  record Values(List<String> columns, List<List<String>> rows) implements Part {
    @Override
    public Stream<String> variables() {
      return columns.stream();
    }

    @Override
    public String toString() {
      List<String> written = rows.stream().map(row -> "(" + joined(row, " ") + ")").toList();
      return "VALUES (" + joined(columns, " ") + ") { " + joined(written, " ") + " }";
    }
  }

  /** A sort key. */
  record Key(Term value, boolean descending) {
    @Override
    public String toString() {
      return (descending ? "DESC(" : "ASC(") + value + ")";
    }
  }

  /**
   * A query or a subquery.
   *
   * @param plain the selected variables that are not computed
   * @param star whether they are written as {@code *}
   * @param keys those of GROUP BY, or null if nothing is aggregated
   * @param limit negative if there is none
   */
  record Select(
      boolean distinct,
      boolean star,
      List<String> plain,
      List<Bind> computed,
      Group where,
      @Nullable List<String> keys,
      @Nullable Term having,
      List<Key> order,
      int offset,
      int limit,
      @Nullable Values values)
      implements Part {
    @Override
    public Stream<String> variables() {
      return Stream.concat(plain.stream(), computed.stream().map(Bind::variable));
    }

    Select unlimited() {
      return new Select(
          distinct, star, plain, computed, where, keys, having, order, offset, -1, values);
    }

    String text() {
      return "SELECT "
          + (distinct ? "DISTINCT " : "")
          + (star ? "*" : joined(plain, " "))
          + computed.stream()
              .map(bind -> bind.toString().replaceFirst("BIND", " "))
              .collect(joining())
          + " "
          + where
          + (keys == null || keys.isEmpty() ? "" : " GROUP BY " + joined(keys, " "))
          + (having == null ? "" : " HAVING(" + having + ")")
          + (order.isEmpty() ? "" : " ORDER BY " + joined(order, " "))
          + (offset == 0 ? "" : " OFFSET " + offset)
          + (limit < 0 ? "" : " LIMIT " + limit)
          + (values == null ? "" : " " + values);
    }

    @Override
    public String toString() {
      return "{ " + text() + " }";
    }
  }

  /** An expression. */
  sealed interface Term {}

  /** A variable or a constant. */
  record Atom(String text) implements Term {
    @Override
    public String toString() {
      return text;
    }
  }

  record Call(String name, List<Term> arguments) implements Term {
    @Override
    public String toString() {
      return switch (name) {
        case "=", "!=", "<", ">=", "+", "-", "&&", "||" ->
            "(" + joined(arguments, " " + name + " ") + ")";
        case "!" -> "(!" + arguments.get(0) + ")";
        case "IN", "NOT IN" ->
            "(%s %s (%s))"
                .formatted(
                    arguments.get(0), name, joined(arguments.subList(1, arguments.size()), ", "));
        default -> name + "(" + joined(arguments, ", ") + ")";
      };
    }
  }

  record Exists(boolean wanted, Group group) implements Term {
    @Override
    public String toString() {
      return (wanted ? "EXISTS " : "NOT EXISTS ") + group;
    }
  }

  /** An aggregate; of {@code *} if it has no argument. */
  record Aggregate(String name, boolean distinct, @Nullable Term argument) implements Term {
    @Override
    public String toString() {
      return name + (distinct ? "(DISTINCT " : "(") + (argument == null ? "*" : argument) + ")";
    }
  }
}
