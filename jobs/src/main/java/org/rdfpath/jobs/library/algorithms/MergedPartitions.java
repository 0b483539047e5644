package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.IdRange;
import org.rdfpath.store.Store;

/**
 * The edges of several partitions as one sorted list. Each partition is sorted, so a task merges
 * them as it reads, and nothing is shuffled or copied.
 *
 * @param weighted whether a pair that is in several partitions weighs their number, and not 1
 * @param cuts the nodes at which the units begin, which have about equally many edges, and the end
 *     of the last
 */
record MergedPartitions(Edges edges, boolean weighted, long[] cuts) implements EdgeList {

  static MergedPartitions of(Edges edges, boolean weighted, Store store) {
    IdRange span = edges.span(store);
    LongStream sample = Adjacency.sample(edges.ids().stream().map(store::adjacency).toList());
    return new MergedPartitions(
        edges,
        weighted,
        LongStream.concat(sample, LongStream.of(span.from(), span.to()))
            .sorted()
            .distinct()
            .toArray());
  }

  @Override
  public long units() {
    return cuts.length - 1L;
  }

  @Override
  public void read(long from, long to, Task task, EdgeSink out) throws IOException {
    Merge merge = new Merge(task);
    for (int unit = (int) from; unit < to; unit++) {
      merge.give(cuts[unit], cuts[unit + 1], out);
      task.advance(1);
    }
  }

  @Override
  public void readAll(TaskRun run, ConcurrentSink out) {
    long all = edges.count(run.store());
    long before = 0;
    for (long edge : edges.ids()) {
      InStore partition = new InStore(edge, run.store().adjacency(edge).edges());
      partition.readAll(run, before, all, out);
      before += partition.units();
    }
  }

  @Override
  public Neighbours neighbours(Task task) {
    Merge merge = new Merge(task);
    return (node, out) -> merge.give(node, node + 1, out);
  }

  /**
   * A k-way merge by a binary heap. The heap holds each cursor's edge as two numbers, and replaces
   * its top in one step, which a {@code PriorityQueue} of cursors cannot.
   */
  private final class Merge {
    private static final int EDGES_PER_TICK = 1 << 10;

    private final Task task;
    private final List<Head> all;
    private final Head[] heap;
    private int size;
    private int uncounted;

    Merge(Task task) {
      this.task = task;
      this.all =
          edges.ids().stream()
              .map(edge -> new Head(task.store().adjacency(edge).cursor()))
              .toList();
      this.heap = all.toArray(new Head[0]);
    }

    /** Gives the edges that leave a range of nodes. */
    void give(long low, long high, EdgeSink out) throws IOException {
      for (Head head : all) {
        if (head.cursor.seek(low) && head.takeIfBelow(high)) {
          heap[size++] = head;
        }
      }
      for (int at = size / 2 - 1; at >= 0; at--) {
        siftDown(at);
      }
      while (size > 0) {
        long from = heap[0].from;
        long to = heap[0].to;
        int triples = 0;
        do {
          triples++;
          if (!heap[0].cursor.next() || !heap[0].takeIfBelow(high)) {
            heap[0] = heap[--size];
          }
          siftDown(0);
        } while (size > 0 && heap[0].from == from && heap[0].to == to);
        out.edge(from, to, weighted ? triples : 1);
        uncounted += triples;
        if (uncounted >= EDGES_PER_TICK || size == 0) {
          task.countInput(uncounted);
          uncounted = 0;
        }
      }
    }

    private void siftDown(int start) {
      Head sinking = heap[start];
      int at = start;
      for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
        int lesser = child + 1 < size && heap[child + 1].isBefore(heap[child]) ? child + 1 : child;
        if (!heap[lesser].isBefore(sinking)) {
          break;
        }
        heap[at] = heap[lesser];
        heap[lesser] = sinking;
        at = lesser;
      }
    }
  }

  /** A cursor, and the edge at which it stands. */
  private static final class Head {
    private final EdgeCursor cursor;
    private long from;
    private long to;

    Head(EdgeCursor cursor) {
      this.cursor = cursor;
    }

    boolean takeIfBelow(long high) {
      from = cursor.from();
      if (from >= high) {
        return false;
      }
      to = cursor.to();
      return true;
    }

    boolean isBefore(Head other) {
      return from < other.from || (from == other.from && to < other.to);
    }
  }
}
