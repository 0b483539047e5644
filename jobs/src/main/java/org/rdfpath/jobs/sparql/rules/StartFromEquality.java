package org.rdfpath.jobs.sparql.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.term.RdfTerm;

/**
 * Starts from the terms that a FILTER allows for a variable: by {@code =}, {@code sameTerm}, {@code
 * IN} or a disjunction of them.
 *
 * <pre>{@code
 * join (?a knows ?b) (?b knows ?c)  =>  join {?a is Ann} (?a knows ?b) (?b knows ?c)
 * filter ?a = Ann                       filter ?a = Ann
 * }</pre>
 *
 * <p>The filter stays, so too many terms do no harm. A number, a date or a boolean is equal to
 * terms that are written otherwise, as 1 is to 1.0, so for those only {@code sameTerm} fires.
 */
final class StartFromEquality implements SparqlRule {
  /** The most terms that may share the text of a constant. */
  private static final int MAX_ALIKE = 10_000;

  @Override
  public String effect() {
    return "patterns are read only for the terms that a filter allows";
  }

  @Override
  public SparqlNode apply(SparqlNode node, SparqlEstimates estimates) {
    if (!(node instanceof Modifier.Filter filter) || !filter.isPure()) {
      return node;
    }
    SparqlNode input = filter.input();
    boolean fired = false;
    for (Var variable : filter.condition().getVarsMentioned()) {
      Set<Long> ids = new TreeSet<>();
      if (new Terms(variable, estimates.store().dictionary(), ids).bound(filter.condition())) {
        int slot = estimates.scope().prepared().slot(variable);
        List<EncodedSolution> rows =
            ids.stream().map(id -> requireNonNull(EncodedSolution.EMPTY.bind(slot, id))).toList();
        Optional<SparqlNode> restricted = Restriction.to(rows).of(input, Set.of(slot));
        fired |= restricted.isPresent();
        input = restricted.orElse(input);
      }
    }
    return fired ? filter.withInput(input) : node;
  }

  /** Gathers the ids of the stored terms that a variable can have. */
  private record Terms(Var variable, Dictionary dictionary, Set<Long> ids) {
    /** Whether a condition can hold only for the terms that this adds. */
    boolean bound(Expr condition) {
      if (condition instanceof E_LogicalOr either) {
        return bound(either.getArg1()) && bound(either.getArg2());
      } else if (condition instanceof E_LogicalAnd both) {
        return bound(both.getArg1()) || bound(both.getArg2());
      } else if (condition instanceof E_OneOf among) {
        return among.getRHS().getList().stream().allMatch(member -> equal(among.getLHS(), member));
      } else if (condition instanceof E_SameTerm same) {
        return same(same.getArg1(), same.getArg2()) || same(same.getArg2(), same.getArg1());
      }
      return condition instanceof E_Equals equals
          && (equal(equals.getArg1(), equals.getArg2())
              || equal(equals.getArg2(), equals.getArg1()));
    }

    private boolean same(Expr tested, Expr other) {
      if (!isVariable(tested) || !(other instanceof NodeValue constant)) {
        return false;
      }
      dictionary.id(JenaTerms.term(constant.asNode())).ifPresent(ids::add);
      return true;
    }

    private boolean equal(Expr tested, Expr other) {
      if (!(other instanceof NodeValue constant)) {
        return false;
      } else if (!constant.isString() && !constant.isLangString()) {
        return constant.isIRI() && same(tested, constant);
      }
      String text = constant.asNode().getLiteralLexicalForm();
      if (tested instanceof E_Str call && isVariable(call.getArg())) {
        dictionary.id(RdfTerm.iri(text)).ifPresent(ids::add);
      } else if (!isVariable(tested)) {
        return false;
      }
      // A string is equal to those of a type derived from it, which have the same text.
      IdSet.Ranges alike = IdSet.of(dictionary.withLabel(text));
      alike.ids().limit(MAX_ALIKE).forEach(ids::add);
      return alike.size() <= MAX_ALIKE;
    }

    private boolean isVariable(Expr expression) {
      return expression.isVariable() && expression.asVar().equals(variable);
    }
  }
}
