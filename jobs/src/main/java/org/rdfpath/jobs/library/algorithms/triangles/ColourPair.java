package org.rdfpath.jobs.library.algorithms.triangles;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.Task;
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
record ColourPair(Dataset<Message> columns, Colouring colouring, int capacity)
    implements Source.RangeReader<Message> {
  /** The most heap for an edge that is held, which is if it shares no node with another. */
  static final int EDGE_BYTES = 80;

  @Override
  public void read(long from, long to, Task task, Sink<Message> out) throws IOException {
    for (long pair = from; pair < to; pair++) {
      int first = (int) (pair / colouring.colours());
      int second = (int) (pair % colouring.colours());
      try (Column column = new Column(second, task)) {
        while (column.node() != Long.MAX_VALUE) {
          new Part(column, first).count(first, second, task, out);
        }
      }
    }
  }

  /** Reads the edges into one colour. */
  private final class Column implements Closeable {
    private final DatasetCursor<Message> cursor;
    private final int colour;
    private final Task task;
    private @Nullable Message edge;

    Column(int colour, Task task) throws IOException {
      this.cursor = new DatasetCursor<>(columns, task.conf());
      this.colour = colour;
      this.task = task;
      cursor.seek(colouring.startOf(colour), colouring);
      advance();
    }

    private void advance() throws IOException {
      task.tick();
      Message next = cursor.next();
      edge = next != null && colouring.of(next.other()) == colour ? next : null;
    }

    /** The node that holds the next edge, or the greatest number at the end. */
    long node() {
      return edge == null ? Long.MAX_VALUE : edge.node();
    }

    Message take() throws IOException {
      Message taken = requireNonNull(edge);
      advance();
      return taken;
    }

    @Override
    public void close() throws IOException {
      cursor.close();
    }
  }

  /** The edges that are held at one time. */
  private final class Part {
    private final long[] ids;
    private final OrientedGraph graph;

    /** Takes the next edges of a column that leave the nodes of a colour. */
    Part(Column column, int colour) throws IOException {
      LongArrayList ends = new LongArrayList();
      IntArrayList counts = new IntArrayList();
      while (column.node() != Long.MAX_VALUE && counts.size() < capacity) {
        Message edge = column.take();
        if (colouring.of(edge.node()) == colour) {
          ends.add(edge.node());
          ends.add(edge.other());
          counts.add(edge.kind());
        }
      }
      ids = new LongOpenHashSet(ends).toLongArray();
      Arrays.sort(ids);
      int[] first = new int[ids.length + 1];
      int[] targets = new int[counts.size()];
      for (int edge = 0; edge < targets.length; edge++) {
        first[Arrays.binarySearch(ids, ends.getLong(2 * edge)) + 1]++;
        targets[edge] = Arrays.binarySearch(ids, ends.getLong(2 * edge + 1));
      }
      for (int node = 0; node < ids.length; node++) {
        first[node + 1] += first[node];
      }
      graph = new OrientedGraph(first, targets, counts.toIntArray());
    }

    void count(int firstColour, int secondColour, Task task, Sink<Message> out) throws IOException {
      if (ids.length == 0) {
        return;
      }
      AtomicLongArray credits = new AtomicLongArray(ids.length);
      OrientedGraph.Finder finder = new OrientedGraph.Finder(graph, credits);
      try (Column left = new Column(firstColour, task);
          Column right = new Column(secondColour, task)) {
        while (left.node() != Long.MAX_VALUE && right.node() != Long.MAX_VALUE) {
          long node = left.node();
          if (node != right.node()) {
            (node < right.node() ? left : right).take();
          } else {
            credit(node, finder.close(fan(left), fan(right)), out);
          }
        }
      }
      for (int node = 0; node < ids.length; node++) {
        credit(ids[node], credits.get(node), out);
      }
    }

    /** Takes the next node's edges, of which those to the nodes of this part matter. */
    private OrientedGraph.Fan fan(Column column) throws IOException {
      IntArrayList targets = new IntArrayList();
      IntArrayList counts = new IntArrayList();
      for (long node = column.node(); column.node() == node; ) {
        Message edge = column.take();
        int target = Arrays.binarySearch(ids, edge.other());
        if (target >= 0) {
          targets.add(target);
          counts.add(edge.kind());
        }
      }
      return new OrientedGraph.Fan(targets.elements(), counts.elements(), 0, targets.size());
    }
  }

  private static void credit(long node, long credit, Sink<Message> out) throws IOException {
    if (credit > 0) {
      out.accept(new Message(node, 0, node, (double) credit));
    }
  }
}
