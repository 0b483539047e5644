package org.rdfpath.tools.explore;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.rdfpath.jobs.display.NodeFacts;
import org.rdfpath.jobs.rdf.Reification;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/**
 * What a predicate is used for, such as linking nodes or giving them a number. It is judged by a
 * sample of its triples.
 *
 * @param chaining the share of its edges after which another of it can follow
 * @param ofStatements whether it is a property of edges
 */
record PredicateUse(Partition partition, Role role, double chaining, boolean ofStatements) {
  /** Only so many predicates are looked at: those with the most triples. */
  static final int MAX_PREDICATES = 300;

  private static final int SAMPLE = 12;
  private static final Pattern OF_RDF_ITSELF =
      Pattern.compile("http://www\\.w3\\.org/(1999/02/22-rdf-syntax-ns|2002/07/owl)#");

  /** What its objects are. */
  enum Role {
    /** Other nodes. */
    LINK,
    /** Classes, the ends of a statement, the rest of a list and the like. */
    STRUCTURE,
    NUMBER,
    TEXT
  }

  /** One triple's ends. */
  record Edge(long from, long to) {}

  /** The predicates with the most triples, the largest first. */
  static List<Partition> largest(Store store) {
    return store.manifest().partitions().stream()
        .sorted(
            Comparator.comparingLong(Partition::triples).reversed().thenComparing(Partition::iri))
        .limit(MAX_PREDICATES)
        .toList();
  }

  static PredicateUse of(Store store, Partition partition) {
    Adjacency edges = store.adjacency(EdgeIds.of(partition.id(), false));
    List<Edge> sample = sample(edges);
    Optional<Adjacency> statements = new NodeFacts(store).edges(Reification.SUBJECT, false);
    Role role;
    if (share(sample, edge -> edge.to() < store.dictionary().numbers().to()) == 1) {
      role = Role.NUMBER;
    } else if (share(
            sample, edge -> store.dictionary().term(edge.to()).kind() == RdfTerm.Kind.LITERAL)
        > 0.5) {
      role = Role.TEXT;
    } else {
      role = OF_RDF_ITSELF.matcher(partition.iri()).lookingAt() ? Role.STRUCTURE : Role.LINK;
    }
    return new PredicateUse(
        partition,
        role,
        share(sample, edge -> NodeFacts.degree(edges, edge.to()) > 0),
        statements.isPresent()
            && share(sample, edge -> NodeFacts.degree(statements.get(), edge.from()) > 0) > 0.5);
  }

  /** Some evenly spaced edges. */
  static List<Edge> sample(Adjacency edges) {
    long size = Math.min(SAMPLE, edges.edges());
    List<Edge> sample = new ArrayList<>();
    EdgeCursor cursor = edges.cursor();
    for (long i = 0; i < size && cursor.seekEdge((2 * i + 1) * edges.edges() / (2 * size)); i++) {
      sample.add(new Edge(cursor.from(), cursor.to()));
    }
    return sample;
  }

  private static double share(List<Edge> sample, Predicate<Edge> test) {
    return (double) sample.stream().filter(test).count() / sample.size();
  }

  Adjacency edges(Store store, boolean backward) {
    return store.adjacency(EdgeIds.of(partition.id(), backward));
  }

  /** Whether its values can be costs: numbers, of which none is negative. */
  boolean canCost(Store store) {
    BigDecimal least = store.dictionary().term(edges(store, true).span().from()).number();
    return role == Role.NUMBER && least != null && least.signum() >= 0;
  }

  /** The condition that charges a hop its value. */
  String asCost(StoreTerms terms) {
    String cost = "cost(" + terms.edge(partition) + ")";
    return ofStatements ? "{" + cost + "}" : "[" + cost + "]";
  }
}
