package org.rdfpath.jobs.library.bfs.bestfirst;

import java.io.IOException;
import java.io.Serializable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.NodeSet;
import org.rdfpath.jobs.library.bfs.local.Automaton;
import org.rdfpath.jobs.library.bfs.local.SearchTree;
import org.rdfpath.jobs.library.bfs.local.TreePair;
import org.rdfpath.jobs.library.join.NodeTest;

/**
 * The nodes through which the short paths between two nodes can pass, so that the K shortest can be
 * ranked without reading the rest of the graph.
 *
 * <p>It grows a breadth-first tree from each end. If they are 2 and 3 levels deep, then each node
 * on a path of at most 5 edges is within 1 of the start, or within 2 of the target, or in the last
 * level of both. If those nodes hold fewer than K such paths, the trees grow further.
 */
public final class Corridor {
  /** What a tree holds for a node that it has reached. */
  private static final double VISIT_BYTES = 16;

  /**
   * What is known of a corridor before the search.
   *
   * @param <T> a test of a node, as in {@link Automaton}
   * @param automaton it has every path that may be ranked, and perhaps more
   * @param maxBytes the memory that it may take
   */
  public record Plan<T>(Automaton<T> automaton, long target, long maxBytes)
      implements Serializable {}

  private final Plan<NodeTest> plan;
  private final TreePair trees;
  private boolean met;

  Corridor(Plan<NodeTest> plan, long start, Task task) throws IOException {
    this.plan = plan;
    this.trees = new TreePair(plan.automaton, false, false, task);
    trees.begin(start, plan.target);
  }

  /**
   * Grows until the trees touch and have doubled, so that all rankings together cost at most twice
   * the last. Says whether there was room for that.
   */
  boolean grow() throws IOException {
    long before = visits();
    while (!trees.isExhausted() && (!met || visits() < 2 * before)) {
      SearchTree tree = trees.cheaper();
      long room = (long) ((double) plan.maxBytes / VISIT_BYTES) - visits();
      if (tree.edgesAhead(room) > room) {
        return false;
      }
      met |= trees.advance(tree);
    }
    return true;
  }

  private long visits() {
    return trees.trees().stream().mapToLong(SearchTree::rows).sum();
  }

  /** Whether it holds every path, of any length. */
  boolean isComplete() {
    return trees.isExhausted();
  }

  /** Up to how many edges it holds every path. */
  int length() {
    return trees.length();
  }

  NodeSet nodes() {
    NodeSet nodes = new NodeSet();
    NodeSet lastOfOther = new NodeSet();
    for (SearchTree tree : trees.trees()) {
      int inner = tree.rows() - (int) tree.size();
      NodeSet last = new NodeSet();
      for (int row = 0; row < tree.rows(); row++) {
        long node = tree.node(row);
        (row == 0 || row < inner || lastOfOther.contains(node) ? nodes : last).add(node);
      }
      lastOfOther = last;
    }
    return nodes;
  }
}
