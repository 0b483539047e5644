package org.rdfpath.jobs.sparql;

import java.util.List;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Runner;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.run.Engine;
import org.rdfpath.jobs.solutions.ExtendStep;
import org.rdfpath.jobs.solutions.IdPattern;
import org.rdfpath.jobs.solutions.IdSolution;
import org.rdfpath.jobs.solutions.Place;
import org.rdfpath.jobs.solutions.Program;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/**
 * What all parts of one SPARQL query's evaluation share.
 *
 * @param runner the engine, or what describes its stages in place of running them
 */
record Scope(Program program, Runner runner, Engine engine, SparqlOptions options) {
  Store store() {
    return engine.store();
  }

  Place place(Node node) {
    // An id past the dictionary's matches nothing.
    return Var.isVar(node)
        ? Place.variable(program.slot(Var.alloc(node)))
        : new Place(
            -1,
            store().dictionary().id(JenaTerms.term(node)).orElse(store().dictionary().all().to()));
  }

  /** The predicates that have triples, and whose IRIs are wanted. */
  List<Long> predicates(Predicate<String> wanted) {
    return store().manifest().partitions().stream()
        .filter(partition -> wanted.test(partition.iri()))
        .map(Partition::id)
        .toList();
  }

  IdPattern pattern(Node subject, Node predicate, Node object) {
    boolean any = Var.isVar(predicate);
    return new IdPattern(
        place(subject),
        predicates(iri -> any || iri.equals(predicate.getURI())),
        any ? place(predicate).slot() : -1,
        place(object),
        "(" + text(subject) + " " + text(predicate) + " " + text(object) + ")");
  }

  /** A pattern's matches, in order of a slot if it can seek that. */
  Relation scan(IdPattern pattern, int slot) {
    return new Relation(
        Flow.from(
            runner,
            "select " + pattern.text(),
            IdSolution.Type.INSTANCE,
            pattern.scan(store(), slot)),
        pattern.slots(),
        pattern.canSeek(slot) ? slot : -1);
  }

  /** Binds variables to the values of expressions, in turn. */
  Relation extend(Relation input, VarExprList bindings) {
    int[] expressions =
        bindings.getVars().stream().map(bindings::getExpr).mapToInt(program::number).toArray();
    ExtendStep step = new ExtendStep(program, program.slots(bindings.getVars()), expressions);
    return bindings.isEmpty()
        ? input
        : input.with(
            input
                .flow()
                .apply(
                    "bind " + bindings.getVars() + ", which ARQ evaluates where this stage runs",
                    step));
  }

  static String text(Node node) {
    return Var.isVar(node)
        ? "?" + node.getName()
        : node.isURI() ? RdfTerm.localName(node.getURI()) : JenaTerms.term(node).toString();
  }
}
