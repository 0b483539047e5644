package org.rdfpath.jobs.sparql.hints;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.Path;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.syntax.AlgebraIndex;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.Store;

/**
 * Says, before a query runs, which of its parts can match nothing in the store. SPARQL makes no
 * error of a misspelt IRI or of comparing text with a number: the answer is just empty.
 *
 * <p>This class walks the query. {@link TermHints} judges its constants and {@link CallHints} its
 * expressions, both by what {@link VariableValues} knows of each variable.
 */
public final class SparqlHints {
  private static final int MAX_HINTS = 5;

  /** A program's query may list thousands of constants, and only so many parts are judged. */
  private static final int MAX_JUDGED = 100;

  private final PreparedQuery prepared;
  private final AlgebraIndex index;
  private final VariableValues variables;
  private final TermHints terms;
  private final CallHints calls;
  private final Set<String> hints = new LinkedHashSet<>();
  private int judged;

  private SparqlHints(PreparedQuery prepared, Store store) {
    this.prepared = prepared;
    this.index = prepared.index();
    this.variables = new VariableValues(store, index);
    Prefixes prefixes = new Prefixes(prepared.query().getPrefixMapping().getNsPrefixMap());
    this.terms = new TermHints(store, prefixes);
    this.calls = new CallHints(prepared, variables, terms, prefixes);
  }

  public static List<String> of(PreparedQuery prepared, Store store) {
    return new SparqlHints(prepared, store).find();
  }

  private List<String> find() {
    index.ops().stream().flatMap(VariableValues::patterns).forEach(this::visit);
    prepared.query().getResultURIs().forEach(iri -> judge(() -> terms.ofConstant(iri, null, "")));
    for (ExprFunction call : index.functions()) {
      judge(() -> calls.of(call));
      if (!(call instanceof E_Bound || call instanceof E_Coalesce)) {
        requireBound(call.getArgs());
      }
    }
    requireBound(index.expressions());
    index.ops().forEach(this::visit);
    return List.copyOf(hints);
  }

  private void judge(Supplier<Optional<String>> hint) {
    if (hints.size() < MAX_HINTS && judged++ < MAX_JUDGED) {
      hint.get().ifPresent(hints::add);
    }
  }

  private void visit(TriplePath pattern) {
    Node predicate = pattern.getPredicate();
    boolean named = predicate != null && predicate.isURI();
    (predicate != null ? Stream.of(predicate).filter(Node::isURI) : predicates(pattern.getPath()))
        .forEach(iri -> judge(() -> terms.ofPredicate(iri)));
    for (boolean object : new boolean[] {false, true}) {
      Node end = object ? pattern.getObject() : pattern.getSubject();
      if (!Var.isVar(end)) {
        String never =
            (named ? terms.text(predicate) : "the path")
                + " never has the "
                + (object ? "object " : "subject ");
        judge(() -> terms.ofConstant(end, variables.atEnd(pattern, object), never));
      }
    }
  }

  /** The predicates that a path follows. Those that it excludes with {@code !} are left out. */
  private static Stream<Node> predicates(Path path) {
    if (path instanceof P_Path0 link) {
      return Stream.of(link.getNode());
    } else if (path instanceof P_Path2 pair) {
      return Stream.concat(predicates(pair.getLeft()), predicates(pair.getRight()));
    }
    return path instanceof P_Path1 inner ? predicates(inner.getSubPath()) : Stream.empty();
  }

  private void visit(Op op) {
    if (op instanceof OpGroup group) {
      group.getAggregators().forEach(aggregate -> judge(() -> calls.of(aggregate.getAggregator())));
    } else if (op instanceof OpGraph graph) {
      judge(() -> terms.ofGraph(graph.getNode()));
    } else if (op instanceof OpProject project) {
      project.getVars().forEach(this::requireBound);
    } else if (op instanceof OpTable values && !prepared.hasService()) {
      values
          .getTable()
          .rows()
          .forEachRemaining(
              row ->
                  row.forEach(
                      (variable, term) ->
                          judge(
                              () -> terms.ofListed(term, variable, variables.matched(variable)))));
    }
  }

  private void requireBound(List<Expr> expressions) {
    expressions.stream().filter(Expr::isVariable).map(Expr::asVar).forEach(this::requireBound);
  }

  private void requireBound(Var variable) {
    if (Var.isNamedVar(variable) && !variables.isBound(variable)) {
      judge(() -> Optional.of("nothing binds " + variable + ", so it never has a value"));
    }
  }
}
