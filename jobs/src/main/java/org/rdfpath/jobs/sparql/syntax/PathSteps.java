package org.rdfpath.jobs.sparql.syntax;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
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
import org.rdfpath.parser.Repeat;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** Translates a property path into the steps that the searches of both languages take. */
public record PathSteps(Store store) {
  private static final String STEP = "property path";

  public List<Op> of(Path path) {
    if (path instanceof P_Link link) {
      String iri = link.getNode().getURI();
      return follow(predicates(iri::equals), RdfTerm.localName(iri));
    } else if (path instanceof P_Inverse inverse) {
      return Ops.reversed(of(inverse.getSubPath()));
    } else if (path instanceof P_Seq sequence) {
      return Ops.concat(of(sequence.getLeft()), of(sequence.getRight()));
    } else if (path instanceof P_Alt either) {
      return either(of(either.getLeft()), of(either.getRight()));
    } else if (path instanceof P_NegPropSet negated) {
      return either(
          follow(otherThan(negated.getFwdNodes()), "!"),
          Ops.reversed(follow(otherThan(negated.getBwdNodes()), "!")));
    }
    List<Op> once = of(((P_Path1) path).getSubPath());
    List<Op> many = new Op.Search(once, Repeat.Search.UNBOUNDED, List.of(), STEP).asSteps();
    return path instanceof P_OneOrMore1
        ? many
        : either(List.of(), path instanceof P_ZeroOrMore1 ? many : once);
  }

  /** The predicates that have triples, and whose IRIs are wanted. */
  public List<Long> predicates(Predicate<String> wanted) {
    return store.manifest().partitions().stream()
        .filter(partition -> wanted.test(partition.iri()))
        .map(Partition::id)
        .toList();
  }

  /** The predicates that one direction of a negated set allows: none, if it excludes none. */
  public List<Long> otherThan(List<Node> excluded) {
    return predicates(iri -> !excluded.isEmpty() && !excluded.contains(NodeFactory.createURI(iri)));
  }

  /** Every edge in both directions. The nodes of the graph are the terms that have one. */
  public Edges everyEdge() {
    return new Edges(
        predicates(iri -> true).stream()
            .flatMap(id -> Stream.of(EdgeIds.of(id, false), EdgeIds.of(id, true)))
            .toList(),
        "any edge");
  }

  /** A choice of single edges is one hop. */
  private static List<Op> either(List<Op> first, List<Op> second) {
    List<Op> both = Ops.concat(first, second);
    return first.size() == 1 && second.size() == 1 && Ops.arePlain(both)
        ? List.of(new Op.Follow(Ops.allEdges(both), STEP))
        : List.of(new Op.Either(List.of(first, second)));
  }

  private static List<Op> follow(List<Long> predicates, String text) {
    List<Long> edges = predicates.stream().map(id -> EdgeIds.of(id, false)).toList();
    return List.of(new Op.Follow(new Edges(edges, text), STEP));
  }
}
