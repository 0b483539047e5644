package org.rdfpath.jobs.sparql.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_NegPropSet;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.Path;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.jobs.sparql.steps.EncodedSolution;
import org.rdfpath.parser.Repeat;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.term.RdfTerm;

/**
 * Translates property paths. Repetitions become searches, and all else patterns, joins and unions.
 */
record PathTranslator(Scope scope) {
  private static final String STEP = "property path";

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
    return List.of(closure(subject, path, object));
  }

  private static List<SparqlNode> union(SparqlNode left, SparqlNode right) {
    return List.of(new JoinNode.Union(List.of(left, right)));
  }

  private SparqlNode otherThan(Node subject, List<Node> excluded, Node object) {
    return new Table.Match(
        new EncodedPattern(
            scope.place(subject), otherThan(excluded), -1, scope.place(object), "(a negated set)"));
  }

  /** The predicates that one direction of a negated set allows: none, if it excludes none. */
  private List<Long> otherThan(List<Node> excluded) {
    return scope.predicates(
        iri -> !excluded.isEmpty() && !excluded.contains(NodeFactory.createURI(iri)));
  }

  /** A search, from its constant end if it has one. */
  private SparqlNode closure(Node subject, Path path, Node object) {
    List<Op> steps = steps(path, false);
    String written = "(" + Scope.text(subject) + " " + text(path) + " " + Scope.text(object) + ")";
    Table.Closure closure =
        new Table.Closure(
            scope.place(subject),
            steps,
            steps(path, true),
            scope.place(object),
            canBeEmpty(path),
            written,
            null,
            Table.Closure.Mode.PAIRS);
    boolean backward = Var.isVar(subject) && !Var.isVar(object);
    Node start = backward ? object : subject;
    Dictionary dictionary = scope.store().dictionary();
    if (Var.isVar(start) || dictionary.id(JenaTerms.term(start)).isPresent()) {
      return backward ? closure.reversed() : closure;
    }
    // A path of no edge leads from a constant to itself, even if the graph lacks it.
    Node end = backward ? subject : object;
    EncodedSolution itself =
        Var.isVar(end)
            ? EncodedSolution.EMPTY.with(scope.place(end).slot(), JenaTerms.term(start), dictionary)
            : EncodedSolution.EMPTY;
    return new Table.Values(
        canBeEmpty(path) && (Var.isVar(end) || end.equals(start)) ? List.of(itself) : List.of(),
        Bindings.certain(closure));
  }

  private static String text(Path path) {
    return Pattern.compile("<([^>]*)>")
        .matcher(path.toString())
        .replaceAll(iri -> Matcher.quoteReplacement(RdfTerm.localName(iri.group(1))));
  }

  private List<Op> steps(Path part, boolean backward) {
    if (part instanceof P_Link link) {
      return follow(
          scope.predicates(link.getNode().getURI()::equals), backward, Scope.text(link.getNode()));
    } else if (part instanceof P_Inverse inverse) {
      return steps(inverse.getSubPath(), !backward);
    } else if (part instanceof P_Seq sequence) {
      return Ops.concat(
          steps(backward ? sequence.getRight() : sequence.getLeft(), backward),
          steps(backward ? sequence.getLeft() : sequence.getRight(), backward));
    } else if (part instanceof P_Alt either) {
      return either(steps(either.getLeft(), backward), steps(either.getRight(), backward));
    } else if (part instanceof P_NegPropSet negated) {
      return either(
          follow(otherThan(negated.getFwdNodes()), backward, "!"),
          follow(otherThan(negated.getBwdNodes()), !backward, "!"));
    }
    List<Op> once = steps(((P_Path1) part).getSubPath(), backward);
    List<Op> many =
        List.of(
            new Op.Searches(
                List.of(new Op.Search(once, Repeat.Search.UNBOUNDED, List.of(), STEP))));
    return part instanceof P_OneOrMore1
        ? many
        : either(List.of(), part instanceof P_ZeroOrMore1 ? many : once);
  }

  private static List<Op> either(List<Op> first, List<Op> second) {
    return List.of(new Op.Either(List.of(first, second)));
  }

  private static List<Op> follow(List<Long> predicates, boolean backward, String text) {
    List<Long> edges = predicates.stream().map(id -> EdgeIds.of(id, backward)).toList();
    return List.of(new Op.Follow(new Edges(edges, (backward ? "^" : "") + text), STEP));
  }

  private static boolean canBeEmpty(Path part) {
    if (part instanceof P_Seq sequence) {
      return canBeEmpty(sequence.getLeft()) && canBeEmpty(sequence.getRight());
    } else if (part instanceof P_Alt either) {
      return canBeEmpty(either.getLeft()) || canBeEmpty(either.getRight());
    }
    return part instanceof P_Path1 unary
        && (!(part instanceof P_Inverse || part instanceof P_OneOrMore1)
            || canBeEmpty(unary.getSubPath()));
  }
}
