package org.rdfpath.jobs.search;

import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.IdSet;
import org.rdfpath.jobs.library.join.Traversal;
import org.rdfpath.jobs.plan.PhysicalNode;

/** Where the paths of a {@link Search} begin. */
public sealed interface Starts {
  /** Whether all paths have the same start. */
  boolean isOne();

  /** Whether these are bare nodes: paths with no edge and no cost yet, each once and in order. */
  default boolean areBareNodes() {
    return true;
  }

  default boolean haveOneLength() {
    return true;
  }

  /** The nodes, if the query names them. */
  default IdSet.@Nullable Ranges ids() {
    return null;
  }

  /**
   * Nodes of the store.
   *
   * @param ids null for every node
   * @param cap how many starts are expected to be enough under a limit, or 0 if all are needed
   */
  record Nodes(IdSet.@Nullable Ranges ids, String text, long cap) implements Starts {
    public static final Nodes EVERY = new Nodes(null, "every node", 0);

    @Override
    public boolean isOne() {
      return ids != null && ids.size() == 1;
    }
  }

  /** The last nodes of a plan's records, which come once each and in order. */
  record Computed(PhysicalNode<EncodedPath> nodes, boolean isOne) implements Starts {}

  /** Paths that are under way already. */
  record Paths(Traversal<EncodedPath> paths, boolean isOne, boolean haveOneLength)
      implements Starts {
    @Override
    public boolean areBareNodes() {
      return false;
    }
  }
}
