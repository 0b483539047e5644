package org.rdfpath.jobs.sparql;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.sparql.Ast.Aggregate;
import org.rdfpath.jobs.sparql.Ast.Atom;
import org.rdfpath.jobs.sparql.Ast.Call;
import org.rdfpath.jobs.sparql.Ast.Exists;
import org.rdfpath.jobs.sparql.Ast.Term;

/** The expressions of the {@link Reference}. Null is an error. */
final class ReferenceTerms {
  private final Reference patterns;
  private boolean departsFromJena;

  ReferenceTerms(Reference patterns) {
    this.patterns = patterns;
  }

  boolean departsFromJena() {
    return departsFromJena;
  }

  void departIf(boolean departs) {
    departsFromJena |= departs;
  }

  boolean holds(
      Term term,
      Map<String, String> row,
      Map<String, String> outer,
      List<Map<String, String>> group) {
    return "true".equals(truth(value(term, row, outer, group)));
  }

  @Nullable String value(
      Term term,
      Map<String, String> row,
      Map<String, String> outer,
      List<Map<String, String>> group) {
    if (term instanceof Atom atom) {
      return Terms.isVariable(atom.text())
          ? row.getOrDefault(atom.text(), outer.get(atom.text()))
          : atom.text();
    } else if (term instanceof Exists exists) {
      // Jena loses the tested solution in whatever is nested.
      departIf(exists.group().toString().lastIndexOf('{') > 0);
      return String.valueOf(
          patterns.solutions(exists.group(), Reference.merge(outer, row)).isEmpty()
              != exists.wanted());
    } else if (term instanceof Aggregate aggregate) {
      return aggregated(aggregate, outer, group);
    }
    Call call = (Call) term;
    return applied(
        call.name(), call.arguments().stream().map(one -> value(one, row, outer, group)).toList());
  }

  private @Nullable String aggregated(
      Aggregate aggregate, Map<String, String> outer, List<Map<String, String>> group) {
    if (aggregate.argument() == null) {
      return String.valueOf(aggregate.distinct() ? Set.copyOf(group).size() : group.size());
    }
    Stream<String> each = group.stream().map(row -> value(aggregate.argument(), row, outer, group));
    List<String> all = (aggregate.distinct() ? each.distinct() : each).toList();
    List<String> bound = all.stream().filter(Objects::nonNull).toList();
    // One error makes Jena's MIN and MAX an error.
    departIf(aggregate.name().startsWith("M") && bound.size() < all.size());
    return switch (aggregate.name()) {
      case "COUNT" -> String.valueOf(bound.size());
      case "MIN" -> bound.stream().min(Terms.ORDER).orElse(null);
      case "MAX" -> bound.stream().max(Terms.ORDER).orElse(null);
      default ->
          all.stream().allMatch(ReferenceTerms::isInteger)
              ? String.valueOf(all.stream().mapToLong(Long::parseLong).sum())
              : null;
    };
  }

  private @Nullable String applied(String name, List<String> values) {
    String first = values.get(0);
    return switch (name) {
      case "BOUND" -> String.valueOf(first != null);
      case "COALESCE" -> first != null ? first : values.get(1);
      case "IF" -> truth(first) == null ? null : values.get("true".equals(truth(first)) ? 1 : 2);
      case "!" -> not(truth(first));
      case "||" -> or(truth(first), truth(values.get(1)));
      case "&&" -> not(or(not(truth(first)), not(truth(values.get(1)))));
      case "IN" -> or(equal(first, values.get(1)), equal(first, values.get(2)));
      case "NOT IN" -> not(applied("IN", values));
      case "=", "sameTerm" -> equal(first, values.get(1));
      case "!=" -> not(equal(first, values.get(1)));
      case "<" -> less(first, values.get(1));
      case ">=" -> not(less(first, values.get(1)));
      case "isIRI" -> first == null ? null : String.valueOf(Terms.kind(first) == Terms.Kind.IRI);
      default ->
          isInteger(first) && isInteger(values.get(1))
              ? String.valueOf(Long.parseLong(first) + Long.parseLong(name + values.get(1)))
              : null;
    };
  }

  private @Nullable String less(@Nullable String left, @Nullable String right) {
    if (left == null || right == null || Terms.kind(left) != Terms.kind(right)) {
      return null;
    }
    // Jena compares an IRI with itself without an error.
    departIf(Terms.kind(left) == Terms.Kind.IRI && left.equals(right));
    return Terms.kind(left) == Terms.Kind.IRI
        ? null
        : String.valueOf(Terms.ORDER.compare(left, right) < 0);
  }

  /** Literals of different known types are unequal, as section 17.3.1 allows. */
  private static @Nullable String equal(@Nullable String left, @Nullable String right) {
    return left == null || right == null ? null : String.valueOf(left.equals(right));
  }

  private static @Nullable String or(@Nullable String left, @Nullable String right) {
    if ("true".equals(left) || "true".equals(right)) {
      return "true";
    }
    return left == null || right == null ? null : "false";
  }

  private static @Nullable String not(@Nullable String truth) {
    return truth == null ? null : String.valueOf(truth.equals("false"));
  }

  private static @Nullable String truth(@Nullable String term) {
    return term == null || Terms.kind(term) == Terms.Kind.IRI
        ? null
        : String.valueOf(!Set.of("false", "0", "\"\"").contains(term));
  }

  private static boolean isInteger(@Nullable String term) {
    return term != null && Terms.kind(term) == Terms.Kind.INTEGER;
  }
}
