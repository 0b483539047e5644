package org.rdfpath.jobs.sparql.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.sparql.expr.Expr;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.Scope;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Setting;

/**
 * Reads a pattern only for the objects that a FILTER can allow, if the filter compares them with
 * numbers or asks how their text starts. The dictionary is sorted by value and by text, so those
 * objects are a few ranges of ids.
 *
 * <pre>{@code
 * select (?b age ?n)  =>  select (?b age ?n) in a range
 * filter ?n > 40          filter ?n > 40
 * }</pre>
 *
 * <p>The matches in a range are counted exactly, which lets the joins start there.
 */
final class SeekRange implements SparqlRule {
  /** Finding the ranges takes as long as filtering about so many matches. */
  private static final long MIN_MATCHES = 20_000;

  /** A range comes in order of its objects, so joining it may take a sort that the whole spares. */
  private static final double MAX_SHARE = 0.5;

  @Override
  public String effect() {
    return "a pattern is read only in the range of objects that a filter allows";
  }

  @Override
  public boolean goesTopDown() {
    return true;
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof Modifier.Filter)) {
      return node;
    }
    Narrowing narrowing = new Narrowing(estimates);
    SparqlNode narrowed = narrowing.of(node, List.of());
    return narrowing.fired ? narrowed : node;
  }

  private static final class Narrowing {
    private final SparqlEstimates estimates;
    private boolean fired;

    Narrowing(SparqlEstimates estimates) {
      this.estimates = estimates;
    }

    /** A plan whose solutions must pass some conditions further up. */
    SparqlNode of(SparqlNode node, List<Expr> conditions) {
      if (node instanceof Table.Match match) {
        return narrowed(match.pattern(), conditions).<SparqlNode>map(Table.Match::new).orElse(node);
      } else if (node instanceof JoinNode.Join || node instanceof JoinNode.Union) {
        return node.mapChildren(table -> of(table, conditions));
      } else if (node instanceof Modifier.Filter filter
          && conditions.size() < SparqlEstimates.MAX_WEIGHED) {
        return filter.withInput(
            of(
                filter.input(),
                Stream.concat(conditions.stream(), Stream.of(filter.condition())).toList()));
      }
      return node instanceof Modifier.Filter
          ? node
          : PushDown.streamed(node)
              .map(input -> PushDown.over(node, of(input, conditions)))
              .orElse(node);
    }

    private Optional<EncodedPattern> narrowed(EncodedPattern pattern, List<Expr> conditions) {
      Scope scope = estimates.scope();
      int slot = pattern.object().slot();
      List<Expr> relevant =
          conditions.stream().filter(condition -> scope.slots(condition).contains(slot)).toList();
      if (relevant.isEmpty()
          || pattern.objects() != null
          || !pattern.subject().isVariable()
          || pattern.repeatsAVariable()
          || estimates.matches(pattern) < Setting.RANGE_ROWS.in(scope.conf(), MIN_MATCHES)) {
        return Optional.empty();
      }
      IdRange span = pattern.edgesFrom(slot).span(scope.store());
      IdSet.Ranges allowed = new AllowedIds(scope, slot, span).byAll(relevant);
      EncodedPattern narrow =
          pattern.within(
              IdSet.of(
                  allowed.ranges().stream()
                      .filter(
                          range -> estimates.matches(pattern.within(IdSet.of(List.of(range)))) > 0)
                      .toList()));
      boolean pays = estimates.matches(narrow) <= MAX_SHARE * estimates.matches(pattern);
      fired |= pays;
      return pays ? Optional.of(narrow) : Optional.empty();
    }
  }
}
