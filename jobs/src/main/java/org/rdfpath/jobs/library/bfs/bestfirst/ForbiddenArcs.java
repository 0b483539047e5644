package org.rdfpath.jobs.library.bfs.bestfirst;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.store.EdgeIds;

/**
 * The arcs that a rule on cycles forbids before some fixed last arcs of a path. If the path is to
 * end in {@code b c} and may have no cycle, no earlier arc may leave {@code b} or {@code c}.
 */
final class ForbiddenArcs {
  private final ProductGraph graph;
  private final boolean trail;
  private final boolean simple;
  private final int avoided;
  private final IntSet nodes = new IntOpenHashSet();
  private final Set<List<Long>> triples = new HashSet<>();

  /**
   * The obstacles of no arc. A search under {@link Cycles#EDGES} must have one edge id, so that
   * every cycle is forbidden.
   *
   * @param avoided a state that no arc may leave, or {@link Dijkstra#NONE}
   */
  ForbiddenArcs(ProductGraph graph, Cycles cycles, int avoided) {
    this.graph = graph;
    this.trail = cycles == Cycles.TRAIL;
    this.simple = cycles == Cycles.NONE || cycles == Cycles.EDGES;
    this.avoided = avoided;
  }

  /** Puts an arc in front of those so far. */
  void add(int arc) {
    nodes.add(graph.node(graph.to(arc)));
    nodes.add(graph.node(graph.from(arc)));
    if (trail) {
      triples.add(triple(arc));
    }
  }

  /** Whether an arc may come anywhere before those so far. */
  boolean allows(int arc) {
    int from = graph.node(graph.from(arc));
    if (graph.from(arc) == avoided) {
      return false;
    } else if (simple) {
      return !nodes.contains(from) && from != graph.node(graph.to(arc));
    }
    return !trail || !nodes.contains(from) || !triples.contains(triple(arc));
  }

  private List<Long> triple(int arc) {
    long from = graph.node(graph.from(arc));
    long to = graph.node(graph.to(arc));
    long predicate = EdgeIds.predicate(graph.edge(arc));
    return EdgeIds.isBackward(graph.edge(arc))
        ? List.of(to, predicate, from)
        : List.of(from, predicate, to);
  }
}
