package org.rdfpath.jobs.library.bfs.bestfirst;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.library.cost.EdgeTable;
import org.rdfpath.jobs.library.cost.NodeTable;
import org.rdfpath.jobs.library.join.NodeTest;

/**
 * One edge of a search's hop, with what is checked and charged before and after it.
 *
 * @param table null unless it checks or charges its edges
 */
record Leg(AtNode before, Edges edges, @Nullable EdgeTable table, AtNode after)
    implements Serializable {
  /** What a node on the way must pass, and what it costs. */
  record AtNode(NodeTest test, List<NodeTable> charges) implements Serializable {}
}
