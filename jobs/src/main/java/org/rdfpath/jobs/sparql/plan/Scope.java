package org.rdfpath.jobs.sparql.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.solution.PatternTerm;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.jobs.sparql.syntax.PathSteps;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** What the planning of one SPARQL query shares: its variables, its store and its options. */
public record Scope(
    PreparedQuery prepared, Store store, Configuration conf, SparqlOptions options) {
  PatternTerm place(Node node) {
    // An id past the dictionary's matches nothing.
    return Var.isVar(node)
        ? PatternTerm.variable(prepared.slot(Var.alloc(node)))
        : new PatternTerm(
            -1, store.dictionary().id(JenaTerms.term(node)).orElse(store.dictionary().all().to()));
  }

  /** The predicates that have triples, and whose IRIs are wanted. */
  public List<Long> predicates(Predicate<String> wanted) {
    return new PathSteps(store).predicates(wanted);
  }

  EncodedPattern pattern(Node subject, Node predicate, Node object) {
    boolean any = Var.isVar(predicate);
    return new EncodedPattern(
        place(subject),
        predicates(iri -> any || iri.equals(predicate.getURI())),
        any ? place(predicate).slot() : -1,
        place(object),
        "(" + text(subject) + " " + text(predicate) + " " + text(object) + ")");
  }

  /** The slots of the variables that an expression mentions. */
  public Set<Integer> slots(Expr expression) {
    return Arrays.stream(prepared.slots(expression.getVarsMentioned()))
        .boxed()
        .collect(Collectors.toSet());
  }

  /** The plan of the pattern of an EXISTS, on its own. */
  public SparqlNode translate(Op pattern) {
    return new AlgebraTranslator(this).translate(pattern);
  }

  /** Gives some solutions a name of their own, under which they will be stored. */
  public Table.Stored store(SparqlNode source) {
    return new Table.Stored(
        new Variable<>("result " + prepared.nextResult()),
        Bindings.certain(source),
        Bindings.expected(source),
        Bindings.possible(source),
        new SparqlEstimates(this).rows(source));
  }

  static String text(Node node) {
    return Var.isVar(node)
        ? "?" + node.getName()
        : node.isURI() ? RdfTerm.localName(node.getURI()) : JenaTerms.term(node).toString();
  }
}
