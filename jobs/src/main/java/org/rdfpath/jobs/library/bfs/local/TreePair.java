package org.rdfpath.jobs.library.bfs.local;

import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.bfs.Frontier;
import org.rdfpath.jobs.library.join.NodeTest;

/**
 * Bidirectional search within one task (Pohl, 1971): a tree grows from the start and another from
 * the target, each time the one with fewer edges ahead, until they touch. In a graph where each
 * node has 20 neighbours, a path of four edges then costs two trees of 400 nodes, and not one of
 * 160,000.
 */
public final class TreePair {
  private static final SearchTree.Ends IGNORED = row -> false;

  private final SearchTree forward;
  private final SearchTree backward;
  private final int maxLength;

  /**
   * Two trees for an automaton. If they keep {@code hops}, all its paths of one length must be in
   * one state.
   */
  public TreePair(Automaton<NodeTest> automaton, boolean hops, boolean fits, Task task) {
    SearchTree.Paths none = SearchTree.Paths.NONE;
    this.forward = new SearchTree(automaton, hops ? SearchTree.Paths.FROM_ROOT : none, fits, task);
    this.backward =
        new SearchTree(automaton.reversed(), hops ? SearchTree.Paths.TO_ROOT : none, fits, task);
    this.maxLength = automaton.maxLength();
  }

  /** Plants both trees anew, and says whether the path of no edge joins them. */
  public boolean begin(long start, long target) throws IOException {
    forward.clear();
    backward.clear();
    forward.begin(start, start, IGNORED);
    backward.begin(target, start, IGNORED);
    return forward.firstMeeting(backward, node -> true) != SearchTree.NO_ROW;
  }

  /** Whether some path leads from a start to a target. The trees stop when they first touch. */
  public boolean connects(long start, long target) throws IOException {
    boolean met = begin(start, target);
    while (!met && !isExhausted()) {
      met = advance(cheaper());
    }
    return met;
  }

  /** Whether every path that there is lies within the trees. */
  public boolean isExhausted() {
    return forward.isExhausted() || backward.isExhausted() || length() == maxLength;
  }

  public SearchTree cheaper() throws IOException {
    return Frontier.cheaper(forward, backward);
  }

  /** Adds a level to one of the two trees, and says whether that level touches the other. */
  public boolean advance(SearchTree tree) throws IOException {
    tree.advance(IGNORED);
    return tree.firstMeeting(tree.equals(forward) ? backward : forward, node -> true)
        != SearchTree.NO_ROW;
  }

  /** The depths of both trees together. */
  public int length() {
    return forward.length() + backward.length();
  }

  public List<SearchTree> trees() {
    return List.of(forward, backward);
  }

  /**
   * The hops of the best path, once the trees have just touched. The first forward row that touches
   * has the least beginning, and the backward tree has kept the least rest for each node.
   */
  long[] hops() {
    int ahead = forward.firstMeeting(backward, node -> true);
    int behind = backward.firstMeeting(forward, node -> node == forward.node(ahead));
    return LongStream.concat(
            LongStream.of(forward.hops(ahead)), LongStream.of(backward.hops(behind)))
        .toArray();
  }
}
