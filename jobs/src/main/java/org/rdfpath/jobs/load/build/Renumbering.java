package org.rdfpath.jobs.load.build;

import java.io.Serializable;
import org.rdfpath.store.BinarySearch;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.graphs.GraphSet;

/**
 * Maps the ids of a store's terms to those after an update. An id is a term's place in sort order,
 * so it falls by one for each dropped term before it, and rises by one for each new term before it:
 *
 * <pre>
 * before   a=0  c=1  d=2  e=3
 * after    a=0  b=1  c=2  e=3      b is new, at the place 1; d is dropped
 * </pre>
 *
 * The terms keep their order, so files that were sorted by id stay sorted, and need no shuffle.
 *
 * @param terms how many the store had
 * @param dropped the old ids of those that no old triple uses any more
 * @param places for each new term, the old id before which it goes
 */
public record Renumbering(long terms, SortedIds dropped, SortedIds places) implements Serializable {
  /** The renumbering that leaves every id as it is. */
  public static Renumbering none(long terms) {
    return new Renumbering(terms, new SortedIds(0, terms), new SortedIds(0, terms));
  }

  long termsAfter() {
    return terms - dropped.size() + places.size();
  }

  /** The new id of a term or, if it is dropped, of the term that follows. */
  public long of(long id) {
    return id - dropped.countBelow(id) + places.countBelow(id + 1);
  }

  public long ofEdge(long edge) {
    return EdgeIds.of(of(EdgeIds.predicate(edge)), EdgeIds.isBackward(edge));
  }

  public long ofGraph(long graph) {
    return graph == GraphSet.UNNAMED ? graph : of(graph);
  }

  /** The first old id that becomes this one or a later one. */
  long firstFrom(long newId) {
    return BinarySearch.first(terms, id -> of(id) >= newId);
  }
}
