package org.rdfpath.jobs.library.algorithms.triangles;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLongArray;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.algorithms.BlockCursor;
import org.rdfpath.jobs.library.algorithms.EdgeList;
import org.rdfpath.jobs.library.algorithms.Message;

/**
 * Finds the triangles {@code u → v → w} whose {@code v} and {@code w} have two given colours, as in
 * Park, Myaeng and Kang's pre-partitioned enumeration. It holds the edges from the first colour to
 * the second, and reads the two colours' columns side by side, which gives each {@code u}'s edges
 * to both. Those are few, since the graph is oriented. It gives the nodes' credits as messages.
 *
 * <p>The pairs of colours are numbered, and a task gets a range of them.
 *
 * @param capacity the most edges that it holds. A hub can give a pair more, which are taken in
 *     parts
 */
record ColourPair(EdgeList.InBlocks columns, Colouring colouring, int capacity)
    implements Source.RangeReader<Message> {
  /** About the heap for an edge that is held, if it shares one of its nodes with another. */
  static final int EDGE_BYTES = 80;

  @Override
  public void read(long from, long to, Task task, Sink<Message> out) throws IOException {
    for (long pair = from; pair < to; pair++) {
      int first = (int) (pair / colouring.colours());
      int second = (int) (pair % colouring.colours());
      try (BlockCursor column = column(second, task)) {
        while (isIn(column, second)) {
          new Part(column, first, second).count(task, out);
        }
      }
    }
  }

  private BlockCursor column(int colour, Task task) throws IOException {
    return new BlockCursor(columns, Colouring.key(colour, 0), task);
  }

  private static boolean isIn(BlockCursor edge, int column) {
    return edge.from() < Colouring.key(column + 1, 0);
  }

  private static void credit(long node, long credit, Sink<Message> out) throws IOException {
    if (credit > 0) {
      out.accept(new Message(node, 0, node, (double) credit));
    }
  }

  /** The edges that are held at one time. Their nodes are numbered, those that hold edges first. */
  private final class Part {
    private final int firstColour;
    private final int secondColour;
    private final LongArrayList ids = new LongArrayList();
    private final Long2LongOpenHashMap numbers = new Long2LongOpenHashMap();
    private final OrientedGraph graph;

    /** Takes the next edges of the second colour's column that leave nodes of the first colour. */
    Part(BlockCursor column, int firstColour, int secondColour) throws IOException {
      this.firstColour = firstColour;
      this.secondColour = secondColour;
      numbers.defaultReturnValue(-1);
      IntArrayList first = new IntArrayList();
      LongArrayList ends = new LongArrayList();
      IntArrayList counts = new IntArrayList();
      for (; isIn(column, secondColour) && ends.size() < capacity; column.next()) {
        long node = Colouring.node(column.from());
        if (colouring.of(node) == firstColour) {
          if (number(node) == first.size()) {
            first.add(ends.size());
          }
          ends.add(column.to());
          counts.add((int) column.weight());
        }
      }
      int[] targets = ends.longStream().mapToInt(this::number).toArray();
      while (first.size() <= ids.size()) {
        first.add(targets.length);
      }
      graph = new OrientedGraph(first.toIntArray(), targets, counts.elements());
    }

    private int number(long node) {
      if (numbers.putIfAbsent(node, ids.size()) < 0) {
        ids.add(node);
      }
      return (int) numbers.get(node);
    }

    void count(Task task, Sink<Message> out) throws IOException {
      if (ids.isEmpty()) {
        return;
      }
      AtomicLongArray credits = new AtomicLongArray(ids.size());
      OrientedGraph.Finder finder = new OrientedGraph.Finder(graph, credits);
      FanReader toMiddles = new FanReader();
      FanReader toEnds = new FanReader();
      try (BlockCursor left = column(firstColour, task);
          BlockCursor right = column(secondColour, task)) {
        while (isIn(left, firstColour) && isIn(right, secondColour)) {
          long node = Colouring.node(left.from());
          long other = Colouring.node(right.from());
          if (node != other) {
            (node < other ? left : right).next();
          } else {
            credit(node, finder.close(toMiddles.read(left), toEnds.read(right)), out);
          }
        }
      }
      for (int node = 0; node < ids.size(); node++) {
        credit(ids.getLong(node), credits.get(node), out);
      }
    }

    private final class FanReader {
      private final IntArrayList targets = new IntArrayList();
      private final IntArrayList counts = new IntArrayList();

      /** Takes the next node's edges in a column, and gives those to the nodes of this part. */
      OrientedGraph.Fan read(BlockCursor column) throws IOException {
        targets.clear();
        counts.clear();
        for (long key = column.from(); column.from() == key; column.next()) {
          int target = (int) numbers.get(column.to());
          if (target >= 0) {
            targets.add(target);
            counts.add((int) column.weight());
          }
        }
        return new OrientedGraph.Fan(targets.elements(), counts.elements(), 0, targets.size());
      }
    }
  }
}
