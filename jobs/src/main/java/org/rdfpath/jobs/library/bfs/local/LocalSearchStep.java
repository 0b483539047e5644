package org.rdfpath.jobs.library.bfs.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.AdjacencyList;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.Payload;
import org.rdfpath.jobs.library.join.NodeTest;

/**
 * Searches from each start on its own, seeking in partitions that fit in the task's memory. It
 * holds a node and its parent for each step taken, and builds only the paths that it passes on.
 * Edges and nodes are tried in ascending order, so the first path to reach a node is the one that
 * the rule on ties keeps.
 *
 * @param countsOnly whether one record stands for all paths of a start and a length, whatever their
 *     ends
 */
record LocalSearchStep(
    List<Move> before,
    List<Move> body,
    int maxHops,
    NodeTest last,
    Payload payload,
    boolean countsOnly)
    implements Operator<EncodedPath, EncodedPath> {
  /**
   * One edge of a path: any of some edge ids, in ascending order, to a node that passes a test
   * which reads no file.
   */
  record Move(long[] edges, NodeTest far) implements Serializable {}

  @Override
  public Sink<EncodedPath> open(Task task, Sink<EncodedPath> out) {
    return new Tree(task, out);
  }

  /**
   * The steps taken from one start. Each is a row of three lists, and a level is a range of rows.
   */
  private final class Tree implements Sink<EncodedPath> {
    private final Task task;
    private final Sink<EncodedPath> out;
    private final List<Move> moves = Stream.concat(before.stream(), body.stream()).toList();
    private final AdjacencyList[][] neighbours;

    /**
     * For each move, the nodes that it has reached. A later path that it brings there is no better.
     */
    private final Marks[] reached;

    private final LongArrayList nodes = new LongArrayList();
    private final LongArrayList edges = new LongArrayList();
    private final IntArrayList parents = new IntArrayList();
    private int levelStart;

    Tree(Task task, Sink<EncodedPath> out) {
      this.task = task;
      this.out = out;
      Map<Long, AdjacencyList> byEdge = new HashMap<>();
      this.neighbours =
          moves.stream()
              .map(
                  move ->
                      Arrays.stream(move.edges())
                          .mapToObj(
                              edge ->
                                  byEdge.computeIfAbsent(
                                      edge, id -> new AdjacencyList(task.store().adjacency(id))))
                          .toArray(AdjacencyList[]::new))
              .toArray(AdjacencyList[][]::new);
      this.reached = Stream.generate(Marks::new).limit(moves.size()).toArray(Marks[]::new);
    }

    @Override
    public void accept(EncodedPath origin) throws IOException {
      nodes.clear();
      edges.clear();
      parents.clear();
      levelStart = 0;
      Arrays.stream(reached).forEach(Marks::clear);
      add(origin.end(), 0, -1);
      // No hop of a search ends at the path's own start.
      reached[moves.size() - 1].add(origin.start());
      for (int move = 0; move < before.size(); move++) {
        extend(move);
      }
      for (int hop = 1; hop <= maxHops && levelStart < nodes.size(); hop++) {
        for (int move = before.size(); move < moves.size(); move++) {
          extend(move);
        }
        passOn(origin, before.size() + hop * body.size());
      }
    }

    /** Makes the next level of the last one. */
    private void extend(int move) {
      int levelEnd = nodes.size();
      long[] ids = moves.get(move).edges();
      NodeTest far = moves.get(move).far();
      for (int row = levelStart; row < levelEnd; row++) {
        task.tick();
        long node = nodes.getLong(row);
        for (int i = 0; i < ids.length; i++) {
          AdjacencyList next = neighbours[move][i];
          int[] targets = next.of(node);
          for (int at = next.from(); at < next.to(); at++) {
            int to = targets[at];
            if (reached[move].add(to) && far.test(to)) {
              add(to, ids[i], row);
            }
          }
        }
      }
      levelStart = levelEnd;
    }

    private void add(long node, long edge, int parent) {
      nodes.add(node);
      edges.add(edge);
      parents.add(parent);
    }

    private void passOn(EncodedPath origin, int length) throws IOException {
      long count = 0;
      for (int row = levelStart; row < nodes.size(); row++) {
        if (last.test(nodes.getLong(row))) {
          count++;
          if (!countsOnly) {
            out.accept(path(origin, row, length));
          }
        }
      }
      if (countsOnly && count > 0) {
        out.accept(EncodedPath.summary(origin.end(), origin.start(), length, count));
      }
    }

    private EncodedPath path(EncodedPath origin, int end, int length) {
      long[] hops = payload.hops() ? new long[2 * length] : EncodedPath.NONE;
      for (int row = end, at = hops.length; at > 0; row = parents.getInt(row)) {
        hops[--at] = nodes.getLong(row);
        hops[--at] = edges.getLong(row);
      }
      return new EncodedPath(nodes.getLong(end), origin.start(), length, 1, hops, EncodedPath.NONE);
    }
  }

  /** A set of ids below 2^31 that is emptied in the time that filling it took. */
  private static final class Marks {
    private final IntArrayList usedWords = new IntArrayList();
    private long[] words = new long[0];

    /** Adds an id, and says whether it is new. */
    boolean add(long id) {
      int word = (int) (id >> 6);
      if (word >= words.length) {
        words = Arrays.copyOf(words, Math.max(word + 1, 2 * words.length));
      }
      long old = words[word];
      if (old == 0) {
        usedWords.add(word);
      }
      words[word] = old | 1L << id;
      return words[word] != old;
    }

    void clear() {
      for (int i = 0; i < usedWords.size(); i++) {
        words[usedWords.getInt(i)] = 0;
      }
      usedWords.clear();
    }
  }
}
