package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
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
  private static final Comparator<EdgeCursor> BY_EDGE =
      (left, right) ->
          left.from() != right.from()
              ? Long.compare(left.from(), right.from())
              : Long.compare(left.to(), right.to());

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
    List<EdgeCursor> cursors = cursors(task);
    for (int unit = (int) from; unit < to; unit++) {
      merge(cursors, cuts[unit], cuts[unit + 1], task, out);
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
    List<EdgeCursor> cursors = cursors(task);
    return (node, out) -> merge(cursors, node, node + 1, task, out);
  }

  private List<EdgeCursor> cursors(Task task) {
    return edges.ids().stream().map(edge -> task.store().adjacency(edge).cursor()).toList();
  }

  /** Gives the edges that leave a range of nodes. */
  private void merge(List<EdgeCursor> cursors, long low, long high, Task task, EdgeSink out)
      throws IOException {
    PriorityQueue<EdgeCursor> open = new PriorityQueue<>(BY_EDGE);
    for (EdgeCursor cursor : cursors) {
      if (cursor.seek(low) && cursor.from() < high) {
        open.add(cursor);
      }
    }
    EdgeCursor first = open.poll();
    int triples = 0;
    while (first != null) {
      long from = first.from();
      long to = first.to();
      triples++;
      // The queue is left alone for as long as one partition stays ahead.
      if (!first.next() || first.from() >= high) {
        first = open.poll();
      } else if (!open.isEmpty() && BY_EDGE.compare(open.element(), first) < 0) {
        open.add(first);
        first = open.poll();
      }
      if (first == null || first.from() != from || first.to() != to) {
        task.countInput(triples);
        out.edge(from, to, weighted ? triples : 1);
        triples = 0;
      }
    }
  }
}
