package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.io.Serializable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.Adjacency;
import org.rdfpath.store.BinarySearch;
import org.rdfpath.store.EdgeCursor;

/** Where a graph's edges are stored. A task can read any range of them. */
public sealed interface EdgeList extends Serializable
    permits EdgeList.InStore, EdgeList.InBlocks, MergedPartitions {
  /** Into how many units the list can be cut: its edges, or its blocks of edges. */
  long units();

  /** Gives the edges of a range of units to a sink, without finishing it. */
  void read(long from, long to, Task task, EdgeSink out) throws IOException;

  /**
   * Gives every edge to a sink, in any order, perhaps more than once, and perhaps from all cores at
   * once.
   */
  default void readAll(TaskRun run, ConcurrentSink out) throws IOException {
    read(0, units(), run.task(), (from, to, weight) -> out.edge(from, to));
  }

  /** Takes edges from several threads. */
  interface ConcurrentSink {
    void edge(long from, long to);
  }

  /** Seeks in a list that is sorted, which is quickest for nodes in ascending order. */
  Neighbours neighbours(Task task);

  /** Finds the edges of single nodes. */
  interface Neighbours {
    /** Gives a node's edges to a sink, without finishing it. */
    void forEach(long node, EdgeSink out) throws IOException;
  }

  /** The edges of one predicate in one direction, where the store has them: sorted and distinct. */
  record InStore(long edge, long units) implements EdgeList {
    private static final int EDGES_PER_TICK = 1 << 12;
    private static final int CHUNK = 1 << 16;

    @Override
    public void read(long from, long to, Task task, EdgeSink out) throws IOException {
      EdgeCursor cursor = task.store().adjacency(edge).cursor();
      for (long at = from; at < to; at += EDGES_PER_TICK) {
        int count = (int) Math.min(EDGES_PER_TICK, to - at);
        task.countInput(count);
        task.advance(count);
        cursor.seekEdge(at);
        do {
          out.edge(cursor.from(), cursor.to(), 1);
        } while (--count > 0 && cursor.next());
      }
    }

    @Override
    public void readAll(TaskRun run, ConcurrentSink out) {
      readAll(run, 0, units, out);
    }

    /** Likewise, as a part of so many edges in all, of which some have been read before. */
    void readAll(TaskRun run, long before, long all, ConcurrentSink out) {
      Adjacency adjacency = run.store().passing(edge);
      run.forEach(
          Math.toIntExact((units + CHUNK - 1) / CHUNK),
          1,
          (thread, chunk, next) -> {
            if (thread == 0) {
              run.progress((before + (double) chunk * CHUNK) / (double) all);
            }
            EdgeCursor cursor = adjacency.cursor();
            cursor.seekEdge((long) chunk * CHUNK);
            int left = CHUNK;
            do {
              out.edge(cursor.from(), cursor.to());
            } while (--left > 0 && cursor.next());
          });
      run.countInput(units);
    }

    @Override
    public Neighbours neighbours(Task task) {
      EdgeCursor cursor = task.store().adjacency(edge).cursor();
      return (node, out) -> {
        for (boolean more = cursor.seek(node) && cursor.from() == node;
            more;
            more = cursor.nextOf(node)) {
          out.edge(node, cursor.to(), 1);
        }
      };
    }
  }

  /** Edges that a stage has written. */
  record InBlocks(Dataset<PairBlock> blocks) implements EdgeList {
    @Override
    public long units() {
      return blocks.rows();
    }

    @Override
    public void read(long from, long to, Task task, EdgeSink out) throws IOException {
      blocks.read(
          from,
          to,
          task.conf(),
          block -> {
            task.countInput(block.size());
            task.advance(1);
            for (int i = 0; i < block.size(); i++) {
              out.edge(block.firsts()[i], block.seconds()[i], block.number(i));
            }
          });
    }

    @Override
    public Neighbours neighbours(Task task) {
      DatasetCursor<PairBlock> cursor = task.closeLater(new DatasetCursor<>(blocks, task.conf()));
      return new Neighbours() {
        private long last = -1;

        @Override
        public void forEach(long node, EdgeSink out) throws IOException {
          if (node == last) {
            // The cursor may have passed some of its blocks, and goes back only for an earlier
            // node.
            cursor.seek(PairBlock.of(-1, 0), PairBlock.Type.INSTANCE);
          }
          last = node;
          PairBlock block = cursor.seek(PairBlock.of(node, 0), PairBlock.Type.INSTANCE);
          while (block != null && givesRest(block, node, out)) {
            cursor.next();
            block = cursor.peek();
          }
        }
      };
    }

    /** Gives a node's edges in a block, and says whether more may follow in the next. */
    private static boolean givesRest(PairBlock block, long node, EdgeSink out) throws IOException {
      long[] firsts = block.firsts();
      int at = (int) BinarySearch.first(firsts.length, i -> firsts[(int) i] >= node);
      for (; at < firsts.length && firsts[at] == node; at++) {
        out.edge(node, block.seconds()[at], block.number(at));
      }
      return at == firsts.length;
    }
  }
}
