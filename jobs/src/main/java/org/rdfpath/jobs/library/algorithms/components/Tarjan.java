package org.rdfpath.jobs.library.algorithms.components;

import org.rdfpath.jobs.library.algorithms.TaskRun;

/**
 * Tarjan's depth-first search for strong components, with a stack of its own in place of recursion.
 * All its arrays are {@link Cells}, so they may be in the heap or on disk.
 */
final class Tarjan {
  private static final int STEPS_PER_TICK = 1 << 14;

  /** A graph whose nodes are numbered from 0, and whose edges are numbered node by node. */
  interface Rows {
    long firstEdge(long node);

    long endOfEdges(long node);

    long target(long edge);
  }

  private final Rows graph;
  private final TaskRun run;
  private final double nodes;

  /**
   * For each node: 0 before the search comes to it; then its low-link, the earliest visit that it
   * is known to reach; and at last the complement of the least node of its component.
   */
  private final Cells states;

  /**
   * For each node on the path above the current one: the node, its visit's number and its next
   * edge.
   */
  private final Cells calls;

  /** The nodes that have been left and whose components are not complete. */
  private final Cells waiting;

  private long depth;
  private long waitingSize;
  private long visits;
  private long steps;

  /** A search of about so many nodes. */
  Tarjan(Rows graph, long nodes, Cells states, Cells calls, Cells waiting, TaskRun run) {
    this.graph = graph;
    this.nodes = (double) nodes;
    this.states = states;
    this.calls = calls;
    this.waiting = waiting;
    this.run = run;
  }

  /** The least node of a node's component, or -1 if no search has reached it. */
  long label(long node) {
    return ~states.get(node);
  }

  /** Completes the components of all that a node reaches. */
  void searchFrom(long root) {
    if (states.get(root) != 0) {
      return;
    }
    long node = root;
    long visit = ++visits;
    long low = visit;
    long edge = graph.firstEdge(node);
    long end = graph.endOfEdges(node);
    states.set(node, visit);
    while (true) {
      if (++steps % STEPS_PER_TICK == 0) {
        run.progress((double) visits / nodes);
      }
      if (edge < end) {
        long target = graph.target(edge++);
        long state = states.get(target);
        if (state != 0) {
          low = state > 0 ? Math.min(low, state) : low;
          continue;
        }
        states.set(node, low);
        push(node, visit, edge);
        node = target;
        visit = ++visits;
        low = visit;
        states.set(node, visit);
        edge = graph.firstEdge(node);
      } else {
        leave(node, visit, low);
        if (depth == 0) {
          return;
        }
        edge = calls.get(--depth);
        visit = calls.get(--depth);
        node = calls.get(--depth);
        // The low-link of a child that has completed a component is later than its parent's.
        low = Math.min(low, states.get(node));
      }
      end = graph.endOfEdges(node);
    }
  }

  private void push(long node, long visit, long edge) {
    calls.set(depth++, node);
    calls.set(depth++, visit);
    calls.set(depth++, edge);
  }

  /**
   * A node that reaches no earlier visit completes a component, with all that have waited since its
   * own.
   */
  private void leave(long node, long visit, long low) {
    states.set(node, low);
    waiting.set(waitingSize++, node);
    if (low < visit) {
      return;
    }
    long from = waitingSize;
    long least = node;
    while (from > 0 && states.get(waiting.get(from - 1)) >= visit) {
      least = Math.min(least, waiting.get(--from));
    }
    while (waitingSize > from) {
      states.set(waiting.get(--waitingSize), ~least);
    }
  }
}
