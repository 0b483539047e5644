package org.rdfpath.jobs.sparql.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.rdfpath.jobs.library.decode.DecodeMethod;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.jobs.sparql.solution.SolutionOperators;
import org.rdfpath.jobs.sparql.steps.NameLookup;
import org.rdfpath.jobs.sparql.syntax.BloomCall;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;

/** Turns a SPARQL query of any of the four forms into its logical plan. */
public record QueryTranslator(Scope scope) {
  private static final Columns TRIPLE = new Columns(new int[] {0, 1, 2}, "triples");

  /** The solutions of the query's pattern, after its modifiers. */
  public SparqlNode solutions() {
    return new AlgebraTranslator(scope).translate(scope.prepared().algebra());
  }

  /**
   * Given those: the rows of a SELECT, the triples of a CONSTRUCT or DESCRIBE, or for an ASK one
   * row or none.
   */
  public SparqlNode result(SparqlNode solutions) {
    PreparedQuery prepared = scope.prepared();
    Query query = prepared.query();
    if (prepared.givesGraph()) {
      SparqlNode triples =
          query.isConstructType()
              ? filled(solutions, query.getConstructTemplate().getTriples())
              : described(solutions);
      return new Modifier.Decode(
          new Modifier.Project(triples, TRIPLE, true),
          TRIPLE.slots(),
          new Shape.Graph(),
          DecodeMethod.BY_SHUFFLE);
    }
    List<Var> variables = query.isAskType() ? List.of() : query.getProjectVars();
    return new Modifier.Decode(
        query.isAskType() ? new Modifier.Limit(solutions, 0, 1) : solutions,
        prepared.slots(variables),
        new Shape.Solutions(variables.stream().map(Var::getName).toList()),
        DecodeMethod.BY_SHUFFLE);
  }

  /**
   * Given those: rows of a selected term that {@code k:bloom} tests, and of a name of it that
   * passed.
   */
  public SparqlNode hints(SparqlNode solutions) {
    PreparedQuery prepared = scope.prepared();
    int[] hint = prepared.slots(List.of(prepared.hiddenVariable(), prepared.hiddenVariable()));
    List<BloomCall> calls = prepared.bloomCalls();
    int[] tested =
        prepared.slots(
            calls.stream()
                .map(BloomCall::variable)
                .distinct()
                .filter(prepared.query().getProjectVars()::contains)
                .toList());
    NameLookup passed =
        new NameLookup(
            prepared::names, hint[0], hint[1], calls.stream().map(BloomCall::filter).toList());
    SparqlNode names =
        new Modifier.Expand(
            terms(solutions, tested, hint[0]), "look up the names", passed, Set.of());
    return new Modifier.Decode(
        names, hint, new Shape.Solutions(List.of("node", "name")), DecodeMethod.BY_SHUFFLE);
  }

  /** Each term that some solutions have in any of the {@code sources}, once, in one slot. */
  private SparqlNode terms(SparqlNode solutions, int[] sources, int slot) {
    SparqlNode each =
        new Modifier.Expand(
            solutions,
            "take the terms",
            new SolutionOperators.Unpivot(sources, slot),
            Set.of(slot));
    return new Modifier.Project(each, Columns.of(new int[] {slot}, scope.prepared()), true);
  }

  private SparqlNode filled(SparqlNode solutions, List<Triple> template) {
    return new Modifier.Expand(
        solutions, "fill in the template", Template.of(template, scope), Set.of());
  }

  /** The triples whose subjects are the resources. */
  private SparqlNode described(SparqlNode solutions) {
    PreparedQuery prepared = scope.prepared();
    Var subject = prepared.hiddenVariable();
    Var predicate = prepared.hiddenVariable();
    Var object = prepared.hiddenVariable();
    List<SparqlNode> parts = new ArrayList<>();
    int[] variables = prepared.slots(prepared.query().getProjectVars());
    if (variables.length > 0) {
      SparqlNode any = new Table.Match(scope.pattern(subject, predicate, object));
      SparqlNode found =
          JoinNode.Join.of(List.of(terms(solutions, variables, prepared.slot(subject)), any));
      parts.add(filled(found, List.of(Triple.create(subject, predicate, object))));
    }
    for (Node resource : prepared.query().getResultURIs()) {
      parts.add(
          filled(
              new Table.Match(scope.pattern(resource, predicate, object)),
              List.of(Triple.create(resource, predicate, object))));
    }
    return parts.isEmpty() ? Table.Values.NONE : new JoinNode.Union(parts);
  }
}
