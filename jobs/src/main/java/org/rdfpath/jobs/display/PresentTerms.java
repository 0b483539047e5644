package org.rdfpath.jobs.display;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.rdfpath.jobs.rdf.Triples;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.graphs.GraphSet;
import org.rdfpath.store.graphs.GraphView;
import org.rdfpath.store.graphs.NamedGraphs;
import org.rdfpath.store.term.RdfTerm;

/**
 * Settles a label that several terms have, in a store with named graphs. Its dictionary also holds
 * the graphs' names, and the nodes of graphs that a query does not ask. Neither should make the
 * label of a node ambiguous.
 */
public final class PresentTerms {
  private PresentTerms() {}

  /**
   * Those of some terms that a triple of the chosen graphs has; or all, if none does. Literals
   * always stay.
   */
  public static List<IdRange> narrow(Store store, List<IdRange> labelled) {
    if (!store.manifest().hasNamedGraphs()
        || labelled.stream().mapToLong(IdRange::size).sum() < 2) {
      return labelled;
    }
    List<IdRange> present = new ArrayList<>();
    for (IdRange range : labelled) {
      for (long id = range.from(); id < range.to(); id++) {
        if (isPresent(store, id)) {
          present.add(new IdRange(id, id + 1));
        }
      }
    }
    return present.isEmpty() ? labelled : present;
  }

  /** Likewise, those of some predicates that the chosen graphs have. */
  public static List<Partition> predicates(Store store, List<Partition> labelled) {
    if (labelled.size() < 2) {
      return labelled;
    }
    List<Partition> present =
        labelled.stream()
            .filter(one -> store.adjacency(EdgeIds.of(one.id(), false)).edges() > 0)
            .toList();
    return present.isEmpty() ? labelled : present;
  }

  private static boolean isPresent(Store store, long id) {
    if (store.isPredicate(id) || store.dictionary().term(id).kind() == RdfTerm.Kind.LITERAL) {
      return true;
    }
    boolean asksAll = GraphView.of(store).union().equals(GraphSet.ALL);
    return (asksAll && NamedGraphs.of(store).triples(id) == 0)
        || LongStream.of(Triples.forwardEdges(store))
            .flatMap(edge -> LongStream.of(edge, EdgeIds.reversed(edge)))
            // The whole store answers from a page, while a view first gathers the predicate's
            // edges.
            .anyMatch(
                edge ->
                    NodeFacts.degree(store.whole().adjacency(edge), id) > 0
                        && NodeFacts.degree(store.adjacency(edge), id) > 0);
  }
}
