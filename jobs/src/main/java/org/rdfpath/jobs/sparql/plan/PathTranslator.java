package org.rdfpath.jobs.sparql.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_NegPropSet;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.jobs.sparql.syntax.PathSteps;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.term.RdfTerm;

/**
 * Translates property paths. Repetitions become searches, and all else patterns, joins and unions.
 */
record PathTranslator(Scope scope) {

  /** The tables whose join is a path's solutions. */
  List<SparqlNode> tables(Node subject, Path path, Node object) {
    if (path instanceof P_Link link) {
      return List.of(new Table.Match(scope.pattern(subject, link.getNode(), object)));
    } else if (path instanceof P_Inverse inverse) {
      return tables(object, inverse.getSubPath(), subject);
    } else if (path instanceof P_Seq sequence) {
      Var middle = scope.prepared().hiddenVariable();
      List<SparqlNode> tables = new ArrayList<>(tables(subject, sequence.getLeft(), middle));
      tables.addAll(tables(middle, sequence.getRight(), object));
      return tables;
    } else if (path instanceof P_Alt either) {
      return union(
          JoinNode.Join.of(tables(subject, either.getLeft(), object)),
          JoinNode.Join.of(tables(subject, either.getRight(), object)));
    } else if (path instanceof P_NegPropSet negated) {
      return union(
          otherThan(subject, negated.getFwdNodes(), object),
          otherThan(object, negated.getBwdNodes(), subject));
    }
    return List.of(search(subject, path, object));
  }

  private static List<SparqlNode> union(SparqlNode left, SparqlNode right) {
    return List.of(new JoinNode.Union(List.of(left, right)));
  }

  private SparqlNode otherThan(Node subject, List<Node> excluded, Node object) {
    return new Table.Match(
        new EncodedPattern(
            scope.place(subject),
            new PathSteps(scope.store()).otherThan(excluded),
            -1,
            scope.place(object),
            "(a negated set)"));
  }

  /**
   * A search, from its constant end if it has one. Of two, that is where the edges fan out less.
   */
  private SparqlNode search(Node subject, Path path, Node object) {
    List<Op> steps = new PathSteps(scope.store()).of(path);
    String written = "(" + Scope.text(subject) + " " + text(path) + " " + Scope.text(object) + ")";
    Reachability pairs =
        new Reachability(scope.place(subject), steps, scope.place(object), written);
    Edges edges = Ops.allEdges(steps);
    boolean backward =
        !Var.isVar(object)
            && (Var.isVar(subject)
                || edges.reversed().degree(scope.store()) < edges.degree(scope.store()));
    Node start = backward ? object : subject;
    Dictionary dictionary = scope.store().dictionary();
    if (Var.isVar(start) || dictionary.id(JenaTerms.term(start)).isPresent()) {
      return backward ? pairs.reversed() : pairs;
    }
    // A path of no edge leads from a constant to itself, even if the graph lacks it.
    Node end = backward ? subject : object;
    EncodedSolution itself =
        Var.isVar(end)
            ? EncodedSolution.EMPTY.with(scope.place(end).slot(), JenaTerms.term(start), dictionary)
            : EncodedSolution.EMPTY;
    return new Table.Values(
        Ops.canBeEmpty(steps) && (Var.isVar(end) || end.equals(start))
            ? List.of(itself)
            : List.of(),
        Bindings.certain(pairs));
  }

  private static String text(Path path) {
    return Pattern.compile("<([^>]*)>")
        .matcher(path.toString())
        .replaceAll(iri -> Matcher.quoteReplacement(RdfTerm.localName(iri.group(1))));
  }
}
