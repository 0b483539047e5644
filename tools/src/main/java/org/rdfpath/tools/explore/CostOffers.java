package org.rdfpath.tools.explore;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.rdfpath.jobs.display.NodeFacts;
import org.rdfpath.jobs.rdf.Reification;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.Store;

/**
 * Finds what the page can offer as the cost of a route, such as "minutes, on rail edges". For each
 * predicate with numbers as values, it samples a few triples to see whether they belong to the
 * statements of some kind of edge, or to the nodes that it reaches.
 */
final class CostOffers {
  private static final int MAX_STATEMENTS = 12;
  private static final int MAX_CODES = 300;
  private static final int MIN_NODES_PER_CODE = 100;

  /** Nodes that have an edge of some adjacency, and a few of them. */
  private record Nodes(Adjacency edges, List<Long> sample) {
    Nodes(Adjacency edges) {
      this(
          edges,
          PredicateUse.sample(edges).stream().map(PredicateUse.Edge::from).distinct().toList());
    }

    boolean hasAny(List<Long> nodes) {
      return nodes.stream().anyMatch(node -> NodeFacts.degree(edges, node) > 0);
    }
  }

  /** An edge in one direction, the nodes that it reaches, and a few of its statements. */
  private record Move(String written, long predicate, Nodes reached, List<Long> statements) {}

  private final StoreTerms terms;
  private final Store store;
  private final Optional<Adjacency> predicateOfStatement;
  private final List<Move> moves = new ArrayList<>();

  private CostOffers(StoreTerms terms, List<PredicateUse> uses) {
    this.terms = terms;
    this.store = terms.store();
    NodeFacts facts = new NodeFacts(store);
    this.predicateOfStatement = facts.edges(Reification.PREDICATE, false);
    Optional<Adjacency> byPredicate = facts.edges(Reification.PREDICATE, true);
    for (PredicateUse use : uses) {
      if (use.role() == PredicateUse.Role.LINK) {
        String written = terms.edge(use.partition());
        long id = use.partition().id();
        List<Long> statements =
            byPredicate
                .map(edges -> NodeFacts.neighbours(edges, id, MAX_STATEMENTS))
                .orElse(List.of());
        moves.add(new Move(written, id, new Nodes(use.edges(store, true)), statements));
        moves.add(new Move("^" + written, id, new Nodes(use.edges(store, false)), statements));
      }
    }
  }

  /** The numbers that some edge can be charged. */
  static List<Overview.Cost> of(StoreTerms terms, List<PredicateUse> uses) {
    CostOffers offers = new CostOffers(terms, uses);
    return uses.stream()
        .filter(use -> use.canCost(terms.store()) && !offers.isCode(use))
        .map(offers::cost)
        .filter(cost -> !cost.moves().isEmpty())
        .toList();
  }

  /** Either side is sampled, since a few of the larger may well miss the smaller. */
  private Overview.Cost cost(PredicateUse use) {
    Nodes bearers = new Nodes(use.edges(store, false));
    Set<Long> predicates =
        predicateOfStatement.stream()
            .flatMap(
                edges ->
                    bearers.sample().stream()
                        .flatMap(one -> NodeFacts.neighbours(edges, one, 1).stream()))
            .collect(Collectors.toSet());
    List<String> charged =
        moves.stream()
            .filter(
                move ->
                    use.ofStatements()
                        ? predicates.contains(move.predicate()) || bearers.hasAny(move.statements())
                        : bearers.hasAny(move.reached().sample())
                            || move.reached().hasAny(bearers.sample()))
            .map(Move::written)
            .toList();
    return new Overview.Cost(
        terms.name(use.partition().id()), use.ofStatements(), use.asCost(terms), charged);
  }

  /**
   * Values 0, 1, 2 and so on, each of many nodes, stand for categories; their sum means nothing.
   */
  private boolean isCode(PredicateUse use) {
    Adjacency byValue = use.edges(store, true);
    long values = byValue.nodes();
    return !use.ofStatements()
        && values * MIN_NODES_PER_CODE <= byValue.edges()
        && values <= MAX_CODES
        && LongStream.range(0, values)
            .allMatch(
                code ->
                    byValue.edgesFrom(store.dictionary().withValue(BigDecimal.valueOf(code))) > 0);
  }
}
