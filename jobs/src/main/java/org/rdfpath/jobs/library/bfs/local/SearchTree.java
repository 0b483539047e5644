package org.rdfpath.jobs.library.bfs.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.graph.NodeSet;
import org.rdfpath.jobs.library.bfs.Frontier;
import org.rdfpath.store.EdgeIds;

/**
 * Breadth-first search within one task, over the product of the graph and an {@link Automaton}: it
 * visits each pair of a node and a state once. This is how regular path queries are answered since
 * Mendelzon and Wood (1995).
 *
 * <p>Each visit is a row of a few lists, and each level is a range of rows. A row knows its parent,
 * so a path is built only if it is wanted. One tree serves many searches in turn.
 */
public final class SearchTree implements Frontier {
  public static final int NO_ROW = -1;

  /**
   * Which path to a node is remembered. RDFPath's rule for ties wants the one with the least ids.
   */
  public enum Paths {
    /** None: only the nodes matter. */
    NONE,
    /**
     * The least as it reads from the root. Rows are expanded in order, so it is the first found.
     */
    FROM_ROOT,
    /** The least as it reads towards the root: the first found if edges and then parents ascend. */
    TO_ROOT
  }

  /** Hears of each node at which a path of the automaton ends, once. */
  public interface Ends {
    /** Takes the node's row, and says whether the search has found all that it needs. */
    boolean reached(int row) throws IOException;
  }

  /** A state of the automaton, with what the search has found in it. */
  private static final class State {
    final List<Automaton.Transition<? extends LongPredicate>> incoming = new ArrayList<>();
    final List<Automaton.Transition<? extends LongPredicate>> toEnd = new ArrayList<>();
    final NodeSet visited = new NodeSet();
    long[] edges = {};
    AdjacencyList[] lists = {};

    /** The longest path that may be in it, and still reach its end within the automaton's bound. */
    long maxLength;

    /** Its rows in the last level are those from {@code first} up to {@code past}. */
    int first;

    int past;
    int nextFirst;
    int nextPast;
  }

  private final Automaton<? extends LongPredicate> automaton;
  private final Paths paths;
  private final Task task;
  private final State[] states;
  private final boolean hasSeveralEnds;
  private final LongArrayList nodes = new LongArrayList();
  private final LongArrayList edges = new LongArrayList();
  private final IntArrayList parents = new IntArrayList();
  private long avoided;
  private int levelStart;
  private int length;

  /**
   * A tree for an automaton whose tests read no file.
   *
   * @param fits whether the task has room to list the automaton's edges
   */
  public SearchTree(
      Automaton<? extends LongPredicate> automaton, Paths paths, boolean fits, Task task) {
    this.automaton = automaton;
    this.paths = paths;
    this.task = task;
    this.states = new State[automaton.edges().size()];
    Map<Long, AdjacencyList> lists = new HashMap<>();
    int[] edgesToEnd = automaton.edgesToEnd();
    for (int i = 0; i < states.length; i++) {
      State state = new State();
      state.maxLength = i == Automaton.END ? 0 : (long) automaton.maxLength() - edgesToEnd[i];
      // A tie is decided by the id that an edge has as the path reads.
      long flip = paths == Paths.TO_ROOT ? EdgeIds.reversed(0) : 0;
      state.edges =
          Arrays.stream(automaton.edges().get(i).toArray()).map(id -> id ^ flip).sorted().toArray();
      state.lists = new AdjacencyList[state.edges.length];
      for (int edge = 0; edge < state.edges.length; edge++) {
        state.lists[edge] =
            lists.computeIfAbsent(
                state.edges[edge] ^ flip, id -> new AdjacencyList(task.store(), id, fits));
      }
      states[i] = state;
    }
    for (Automaton.Transition<? extends LongPredicate> transition : automaton.transitions()) {
      states[transition.to()].incoming.add(transition);
      if (transition.to() == Automaton.END) {
        states[transition.from()].toEnd.add(transition);
      }
    }
    this.hasSeveralEnds = states[Automaton.END].incoming.size() > 1;
  }

  /** Forgets which nodes earlier searches have visited. */
  public void clear() {
    for (State state : states) {
      state.visited.clear();
    }
  }

  /**
   * Begins a search at a root.
   *
   * @param start the node that transitions avoid, if they avoid the start
   * @return whether the path of no edge has ended the search already
   */
  public boolean begin(long root, long start, Ends ends) throws IOException {
    nodes.clear();
    edges.clear();
    parents.clear();
    for (State state : states) {
      state.first = 0;
      state.past = 0;
    }
    avoided = start;
    levelStart = 0;
    length = 0;
    State first = states[Automaton.START];
    first.past = 1;
    first.visited.add(root);
    return add(first, root, 0, NO_ROW, ends);
  }

  /** Searches anew from a node, up to the first end that is accepted, and says whether one was. */
  public boolean anyEnd(long root, LongPredicate accept) {
    Ends ends = row -> accept.test(node(row));
    try {
      clear();
      boolean accepted = begin(root, root, ends);
      while (!accepted && !isExhausted()) {
        accepted = advance(ends);
      }
      return accepted;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether no level is left. */
  public boolean isExhausted() {
    return levelStart == nodes.size() || length == automaton.maxLength();
  }

  /** Makes the next level. If {@code ends} stops the search, it says so and is left unfinished. */
  public boolean advance(Ends ends) throws IOException {
    levelStart = nodes.size();
    length++;
    for (State state : states) {
      state.nextFirst = nodes.size();
      for (int i = 0; i < state.incoming.size() && length <= state.maxLength; i++) {
        if (enter(state, state.incoming.get(i), ends)) {
          return true;
        }
      }
      state.nextPast = nodes.size();
    }
    for (State state : states) {
      state.first = state.nextFirst;
      state.past = state.nextPast;
      if (paths == Paths.TO_ROOT) {
        sortByNode(state.first, state.past);
      }
    }
    return false;
  }

  /** Follows the edges of a state from the rows that may take a transition into it. */
  private boolean enter(
      State state, Automaton.Transition<? extends LongPredicate> transition, Ends ends)
      throws IOException {
    State from = states[transition.from()];
    int together = paths == Paths.TO_ROOT ? 1 : state.edges.length;
    for (int firstEdge = 0; firstEdge < state.edges.length; firstEdge += together) {
      for (int row = from.first; row < from.past; row++) {
        task.tick();
        boolean allowed = allows(transition, nodes.getLong(row));
        for (int edge = firstEdge; allowed && edge < firstEdge + together; edge++) {
          if (follow(row, state, edge, ends)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean follow(int row, State state, int edge, Ends ends) throws IOException {
    AdjacencyList list = state.lists[edge];
    NodeSet visited = state.visited;
    list.seek(nodes.getLong(row));
    for (long node = list.next(); node != AdjacencyList.NONE; node = list.next()) {
      if (visited.add(node) && add(state, node, state.edges[edge], row, ends)) {
        return true;
      }
    }
    return false;
  }

  private boolean add(State state, long node, long edge, int parent, Ends ends) throws IOException {
    nodes.add(node);
    if (paths != Paths.NONE) {
      edges.add(edge);
      parents.add(parent);
    }
    for (int i = 0; i < state.toEnd.size(); i++) {
      if (allows(state.toEnd.get(i), node)) {
        return (!hasSeveralEnds || states[Automaton.END].visited.add(node))
            && ends.reached(nodes.size() - 1);
      }
    }
    return false;
  }

  private boolean allows(Automaton.Transition<? extends LongPredicate> transition, long node) {
    return !(node == avoided && transition.avoidsStart()) && transition.test().test(node);
  }

  private void sortByNode(int from, int to) {
    long[] byRow = nodes.elements();
    it.unimi.dsi.fastutil.Arrays.quickSort(
        from,
        to,
        (left, right) -> Long.compare(byRow[left], byRow[right]),
        (left, right) -> {
          LongArrays.swap(byRow, left, right);
          LongArrays.swap(edges.elements(), left, right);
          IntArrays.swap(parents.elements(), left, right);
        });
  }

  /**
   * The first row of the last level that is at a wanted node, and from which a path can go on as
   * one that a search of the reversed automaton has found; or {@link #NO_ROW}.
   */
  public int firstMeeting(SearchTree reverse, LongPredicate wanted) {
    for (Automaton.Transition<? extends LongPredicate> transition : automaton.transitions()) {
      NodeSet theirs = reverse.states[Automaton.mirror(transition.to())].visited;
      for (int row = states[transition.from()].first; row < states[transition.from()].past; row++) {
        long node = nodes.getLong(row);
        if (theirs.contains(node) && wanted.test(node) && allows(transition, node)) {
          return row;
        }
      }
    }
    return NO_ROW;
  }

  @Override
  public long size() {
    return (long) nodes.size() - levelStart;
  }

  @Override
  public long edgesAhead(long limit) {
    long count = 0;
    for (Automaton.Transition<? extends LongPredicate> transition : automaton.transitions()) {
      State from = states[transition.from()];
      State to = states[transition.to()];
      for (int edge = 0; edge < to.lists.length && length < to.maxLength; edge++) {
        AdjacencyList list = to.lists[edge];
        for (int row = from.first; row < from.past && count <= limit; row++) {
          long node = nodes.getLong(row);
          count += allows(transition, node) ? list.degree(node) : 0;
        }
      }
    }
    return count;
  }

  /** The number of edges of the paths in the last level. */
  public int length() {
    return length;
  }

  /** How many rows all levels have. The last {@link #size} of them are the last level. */
  public int rows() {
    return nodes.size();
  }

  public long node(int row) {
    return nodes.getLong(row);
  }

  /** The edge ids and nodes of the path of a row in the last level, in the order of reading. */
  public long[] hops(int last) {
    long[] hops = new long[paths == Paths.NONE ? 0 : 2 * length];
    for (int row = last, hop = 0; 2 * hop < hops.length; row = parents.getInt(row), hop++) {
      int at = 2 * (paths == Paths.TO_ROOT ? hop : length - 1 - hop);
      hops[at] = edges.getLong(row);
      hops[at + 1] = nodes.getLong(paths == Paths.TO_ROOT ? parents.getInt(row) : row);
    }
    return hops;
  }
}
