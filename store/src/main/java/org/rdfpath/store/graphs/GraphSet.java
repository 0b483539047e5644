package org.rdfpath.store.graphs;

import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/**
 * Some of a store's graphs. A named graph goes by the id of its name.
 *
 * @param everyNamed whether it has all the named graphs
 * @param listed its other graphs, ascending; they need not exist
 */
public record GraphSet(boolean everyNamed, List<Long> listed) implements Serializable {
  /** Stands for the graph that has no name, in place of an id. */
  public static final long UNNAMED = -1;

  public static final GraphSet ALL = new GraphSet(true, List.of(UNNAMED));
  public static final GraphSet NAMED = new GraphSet(true, List.of());
  public static final GraphSet ONLY_UNNAMED = new GraphSet(false, List.of(UNNAMED));
  public static final GraphSet NONE = new GraphSet(false, List.of());

  public static GraphSet of(long graph) {
    return new GraphSet(false, List.of(graph));
  }

  public static GraphSet of(Collection<Long> graphs) {
    return new GraphSet(false, List.copyOf(new TreeSet<>(graphs)));
  }

  public boolean contains(long graph) {
    return (everyNamed && graph != UNNAMED) || Collections.binarySearch(listed, graph) >= 0;
  }

  public boolean isEmpty() {
    return !everyNamed && listed.isEmpty();
  }

  /** Whether every graph of another set is one of these. */
  public boolean containsAll(GraphSet other) {
    return (everyNamed || !other.everyNamed) && other.listed.stream().allMatch(this::contains);
  }
}
