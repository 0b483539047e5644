package org.rdfpath.jobs.library.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.graph.PathOperators;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.join.Hop;
import org.rdfpath.jobs.library.join.JoinStep;
import org.rdfpath.jobs.library.join.NodeFilter;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.plan.PhysicalNode;
import org.rdfpath.jobs.plan.Scan;
import org.rdfpath.jobs.rdf.Reification;
import org.rdfpath.jobs.rdf.Triples;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/**
 * Plans for the statements of some edges: records that end at a statement and start at its
 * predicate, in long runs that ascend.
 *
 * @param subject the edge id of {@code rdf:subject}, or -1 if the store has no statements; likewise
 *     the others
 */
public record EdgeStatements(Store store, long subject, long predicate, long object) {
  private static final Payload PAIRS =
      new Payload(Payload.Detail.PRESENCE, true, false, Cycles.ALL);

  public static EdgeStatements in(Store store) {
    long[] ids = Reification.TIES.stream().mapToLong(term -> edgeId(term, store)).toArray();
    return Arrays.stream(ids).anyMatch(id -> id < 0)
        ? new EdgeStatements(store, -1, -1, -1)
        : new EdgeStatements(store, ids[0], ids[1], ids[2]);
  }

  private static long edgeId(RdfTerm predicate, Store store) {
    return store.manifest().partitions().stream()
        .filter(partition -> partition.iri().equals(predicate.value()))
        .mapToLong(partition -> EdgeIds.of(partition.id(), false))
        .findFirst()
        .orElse(-1);
  }

  public boolean exist() {
    return subject >= 0;
  }

  public static IdSet.Ranges predicates(Edges edges) {
    return IdSet.of(
        edges.ids().stream().map(EdgeIds::predicate).map(id -> new IdRange(id, id + 1)).toList());
  }

  /** How many statements these edges have, once for each direction; the store must have some. */
  public long count(Edges edges) {
    return edges.ids().stream()
        .mapToLong(EdgeIds::predicate)
        .map(id -> store.adjacency(EdgeIds.reversed(predicate)).edgesFrom(new IdRange(id, id + 1)))
        .sum();
  }

  /** Those of all these edges. */
  public PhysicalNode<EncodedPath> of(Edges edges) {
    List<Source<EncodedPath>> sources = new ArrayList<>();
    for (IdRange range : exist() ? predicates(edges).ranges() : List.<IdRange>of()) {
      sources.add(
          Triples.scan(
              store,
              new long[] {EdgeIds.reversed(predicate)},
              range,
              (edge, from, to) -> EncodedPath.summary(to, from, 0, 1)));
    }
    return new Scan<>(
        "scan the statements of " + edges.text(),
        PAIRS.type(),
        sources.isEmpty() ? Source.of(List.of()) : Source.concat(sources));
  }

  /**
   * Those of the edges that leave some nodes, which come in order; the store must have statements.
   */
  public PhysicalNode<EncodedPath> leaving(
      PhysicalNode<EncodedPath> nodes, Edges edges, String step) {
    List<Long> ends =
        edges.ids().stream()
            .map(id -> EdgeIds.reversed(EdgeIds.isBackward(id) ? object : subject))
            .distinct()
            .toList();
    PhysicalNode<EncodedPath> statements =
        Traversal.startingAt(nodes, Payload.NODES, store)
            .follow(new Hop(new Edges(ends, ""), NodeFilter.always(), "to their statements"), step)
            .inNodeOrder()
            .node()
            .then("", new PathOperators.Origin(PAIRS));
    return statements
        .then(
            "keep those of " + edges.text(),
            new JoinStep<>(
                PAIRS, new Edges(List.of(predicate), ""), new NodeTest.In(predicates(edges))))
        .then("", new PathOperators.Turn());
  }
}
