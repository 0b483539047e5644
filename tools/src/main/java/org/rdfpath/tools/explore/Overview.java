package org.rdfpath.tools.explore;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.display.NamingProperties;
import org.rdfpath.jobs.display.NodeFacts;
import org.rdfpath.parser.Spelling;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/**
 * What a graph holds, for the page's first view.
 *
 * @param predicates the largest, of {@code predicateCount}; likewise {@code classes}
 * @param costs the conditions that can give a route a cost
 * @param mainEdge the edge that is best for a first search, as a query writes it, or empty
 * @param namedBy the IRIs of the naming properties
 * @param namesGuessed whether the graph has none of the usual ones, and another stands in
 */
public record Overview(
    long triples,
    long terms,
    int predicateCount,
    List<Entry> predicates,
    long classCount,
    List<Entry> classes,
    List<Cost> costs,
    String mainEdge,
    List<String> namedBy,
    boolean namesGuessed,
    List<Example> examples) {
  private static final int MAX_CLASSES = 100;

  /** Of more classes, only those are counted that a sample of the instances has. */
  private static final int MAX_COUNTED = 2_000;

  /**
   * A predicate or a class.
   *
   * @param written as a query has it
   * @param query one that shows some of its triples or instances
   */
  public record Entry(ShownTerm term, String written, long count, String role, String query) {}

  /**
   * A number that edges or nodes have, and the condition that charges it.
   *
   * @param moves the edges that can be charged it, as a query writes them, backward ones too
   */
  public record Cost(String name, boolean ofEdges, String written, List<String> moves) {}

  /** A query that has an answer, and its options; an empty one has its default. */
  public record Example(String title, String query, String shortest, String cycles) {}

  /** A graph without names is shown by the predicate most like them. */
  public static Overview of(Store store, NameOptions options) {
    List<PredicateUse> uses =
        PredicateUse.largest(store).stream().map(one -> PredicateUse.of(store, one)).toList();
    Optional<PredicateUse> main =
        uses.stream()
            .filter(use -> use.role() == PredicateUse.Role.LINK && !use.ofStatements())
            .max(Comparator.comparingDouble(use -> interest(store, use)));
    boolean nameless = NamingProperties.of(store, options).ids().isEmpty();
    Optional<String> guess =
        main.filter(edge -> nameless).flatMap(edge -> mostLikeNames(store, edge, uses));
    StoreTerms terms =
        new StoreTerms(
            store,
            guess
                .map(iri -> new NameOptions(List.of("<" + iri + ">"), options.languages(), true))
                .orElse(options));
    Optional<Partition> type =
        store.manifest().partitions().stream()
            .filter(one -> one.iri().equals(RdfTerm.RDF + "type"))
            .findFirst();
    Manifest manifest = store.manifest();
    return new Overview(
        manifest.triples(),
        manifest.terms(),
        manifest.partitions().size(),
        uses.stream().map(use -> predicate(terms, use)).toList(),
        type.map(one -> store.adjacency(EdgeIds.of(one.id(), true)).nodes()).orElse(0L),
        type.map(one -> classes(terms, one)).orElse(List.of()),
        CostOffers.of(terms, uses),
        main.map(edge -> terms.edge(edge.partition())).orElse(""),
        terms.namingProperties().stream().map(id -> store.dictionary().term(id).value()).toList(),
        guess.isPresent(),
        new Examples(terms, uses).along(main));
  }

  /** An edge that leads on, and branches, makes better paths than a larger one that does not. */
  private static double interest(Store store, PredicateUse use) {
    double triples = (double) use.partition().triples();
    double branching = Math.min(4, triples / (double) use.edges(store, false).nodes());
    return Math.log1p(triples) * (0.1 + use.chaining()) * Math.log1p(branching);
  }

  /**
   * The text with the shortest values that the main edge's nodes have, and that few of them share.
   */
  private static Optional<String> mostLikeNames(
      Store store, PredicateUse main, List<PredicateUse> uses) {
    List<PredicateUse.Edge> nodes = PredicateUse.sample(main.edges(store, false));
    // Labels without a digit are likely to be words, and so names already.
    if (!nodes.stream()
        .allMatch(edge -> store.dictionary().term(edge.from()).label().matches("(?s).*\\d.*"))) {
      return Optional.empty();
    }
    return uses.stream()
        .filter(use -> use.role() == PredicateUse.Role.TEXT)
        .filter(use -> 10 * use.edges(store, true).nodes() >= 9 * use.partition().triples())
        .filter(
            use ->
                nodes.stream()
                    .allMatch(edge -> NodeFacts.degree(use.edges(store, false), edge.from()) > 0))
        .min(
            Comparator.comparingDouble(
                use ->
                    PredicateUse.sample(use.edges(store, false)).stream()
                        .mapToInt(edge -> store.dictionary().term(edge.to()).value().length())
                        .average()
                        .orElse(0)))
        .map(use -> use.partition().iri());
  }

  private static Entry predicate(StoreTerms terms, PredicateUse use) {
    Partition partition = use.partition();
    String written = terms.edge(partition);
    return new Entry(
        terms.shown(partition.id()),
        written,
        partition.triples(),
        Spelling.of(use.role()),
        "* :: " + written + ".limit(100)");
  }

  private static List<Entry> classes(StoreTerms terms, Partition type) {
    Adjacency instances = terms.store().adjacency(EdgeIds.of(type.id(), true));
    LongStream.Builder all = LongStream.builder();
    EdgeCursor cursor = instances.cursor();
    if (instances.nodes() <= MAX_COUNTED) {
      for (long next = 0; cursor.seek(next); next = cursor.from() + 1) {
        all.add(cursor.from());
      }
    } else {
      instances.sample().distinct().forEach(all);
    }
    Map<Long, Long> counts = new TreeMap<>();
    all.build().forEach(id -> counts.put(id, NodeFacts.degree(instances, id)));
    String edge = terms.edge(type);
    return counts.entrySet().stream()
        .sorted(Map.Entry.<Long, Long>comparingByValue().reversed())
        .limit(MAX_CLASSES)
        .map(
            count -> {
              String written = terms.node(count.getKey());
              return new Entry(
                  terms.shown(count.getKey()),
                  written,
                  count.getValue(),
                  "class",
                  written + " :: ^" + edge + ".limit(100)");
            })
        .toList();
  }
}
