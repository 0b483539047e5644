package org.rdfpath.jobs.load.build;

import it.unimi.dsi.fastutil.objects.ObjectHeapPriorityQueue;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.store.BinarySearch;

/**
 * Sorts triples twice over, by subject and by object, for the two copies of their partitions.
 *
 * <p>This is an external merge sort with range partitioning, as in TeraSort. A sample gives the
 * bounds of the ranges. A mapper sorts a buffer at a time, and cuts that run into {@link
 * TripleBlock}s, each within one range. A reducer merges the blocks of its ranges. Shuffling blocks
 * spares Hadoop's cost for each record.
 */
public final class TripleSort {
  /** A longer run no longer fits the processor's caches, and sorts more slowly. */
  private static final int MAX_RUN_TRIPLES = 1 << 19;

  /** Reducers get whole ranges, so these are many more than they. */
  private static final int RANGES_PER_REDUCER = 16;

  private static final int MAX_RANGES = 1 << 13;
  private static final int MIN_RANGES = 64;

  /** The most that a packed row is likely to take. */
  private static final int ROW_BYTES = 12;

  private TripleSort() {}

  /** The rows, in order, of at most so many triples, in blocks that nothing else reads. */
  public static Flow<IdTriple> bothCopies(
      Engine engine, String step, Dataset<TripleBlock> blocks, long triples) throws IOException {
    return sort(engine, step, blocks, triples, true);
  }

  /** Just the given rows, in order. */
  public static Flow<IdTriple> asTheyAre(
      Engine engine, String step, Dataset<TripleBlock> blocks, long rows) throws IOException {
    return sort(engine, step, blocks, rows, false);
  }

  private static Flow<IdTriple> sort(
      Engine engine, String step, Dataset<TripleBlock> blocks, long triples, boolean both)
      throws IOException {
    double rows = (both ? 2.0 : 1.0) * (double) triples;
    int tasks = engine.sizing().reducers(2 * rows);
    int ranges =
        (int) Math.max(MIN_RANGES, Math.min(MAX_RANGES, (long) RANGES_PER_REDUCER * tasks));
    long buffer = engine.sizing().bufferBytes();
    long runTriples =
        within(Math.min(triples, buffer / TripleBuffer.TRIPLE_BYTES), MAX_RUN_TRIPLES);
    // A reducer holds at most one block of each run.
    long runs = 2 * (triples / runTriples + tasks);
    int blockTriples = within(buffer / ROW_BYTES / runs, TripleBlock.MAX_TRIPLES);
    List<IdTriple> starts = starts(blocks, ranges, both);
    return Flow.consuming(engine, blocks)
        .serving(step)
        .apply(
            both ? "sort both directions" : "sort",
            new Runs(starts, (int) runTriples, blockTriples, both),
            rows)
        .shuffle(
            "shuffle by predicate and node",
            TripleBlock.Type.INSTANCE,
            () ->
                IntStream.range(0, starts.size())
                    .mapToObj(range -> TripleBlock.of(range, starts.get(range)))
                    .toList())
        .apply("merge", IdTriple.Type.INSTANCE, new Merge(), rows);
  }

  private static int within(long number, int most) {
    return (int) Math.max(1, Math.min(number, most));
  }

  /** The rows at which ranges of about equal size begin. A triple's graphs stay in one range. */
  private static List<IdTriple> starts(Dataset<TripleBlock> blocks, int ranges, boolean both) {
    List<IdTriple> sample =
        blocks.sample().stream()
            .map(TripleBlock::first)
            .flatMap(row -> both ? Stream.of(row, row.reversed()) : Stream.of(row))
            .map(row -> row.in(IdTriple.ANY_GRAPH))
            .sorted(IdTriple.Type.INSTANCE)
            .toList();
    return IntStream.range(0, sample.isEmpty() ? 0 : ranges)
        .mapToObj(range -> sample.get((int) ((long) range * sample.size() / ranges)))
        .toList();
  }

  /** Gives sorted blocks. The first range also has the rows before its start. */
  record Runs(List<IdTriple> starts, int runTriples, int blockTriples, boolean both)
      implements Operator<TripleBlock, TripleBlock> {
    @Override
    public Sink<TripleBlock> open(Task task, Sink<TripleBlock> out) {
      TripleBuffer buffer = new TripleBuffer(runTriples);
      TripleBlock.Packer packer = new TripleBlock.Packer(blockTriples, out);
      return new Sink<>() {
        @Override
        public void accept(TripleBlock block) throws IOException {
          TripleBlock.Cursor triple = block.cursor();
          do {
            buffer.add(triple.edge, triple.from, triple.to, triple.graph);
            if (buffer.isFull()) {
              finish();
            }
          } while (triple.next());
        }

        @Override
        public void finish() throws IOException {
          buffer.sort();
          send(buffer, packer);
          if (both) {
            buffer.reverse();
            send(buffer, packer);
          }
          buffer.clear();
        }
      };
    }

    private void send(TripleBuffer run, TripleBlock.Packer packer) throws IOException {
      int from = 0;
      for (int range = 0; from < run.size(); range++) {
        int to = range + 1 < starts.size() ? rowsBefore(starts.get(range + 1), run) : run.size();
        packer.startRange(range);
        run.copy(from, to, packer);
        from = to;
      }
      packer.flush();
    }

    private static int rowsBefore(IdTriple start, TripleBuffer run) {
      return (int)
          BinarySearch.first(
              run.size(), row -> IdTriple.Type.INSTANCE.compare(run.get((int) row), start) >= 0);
    }
  }

  /** Given sorted blocks in order of their first rows, gives all rows in order. */
  record Merge() implements Operator<TripleBlock, IdTriple> {
    @Override
    public Sink<TripleBlock> open(Task task, Sink<IdTriple> out) {
      ObjectHeapPriorityQueue<TripleBlock.Cursor> open = new ObjectHeapPriorityQueue<>();
      return new Sink<>() {
        @Override
        public void accept(TripleBlock block) throws IOException {
          TripleBlock.Cursor next = block.cursor();
          while (!open.isEmpty() && open.first().compareTo(next) <= 0) {
            passFirst();
          }
          open.enqueue(next);
        }

        @Override
        public void finish() throws IOException {
          while (!open.isEmpty()) {
            passFirst();
          }
        }

        private void passFirst() throws IOException {
          TripleBlock.Cursor row = open.first();
          out.accept(row.triple());
          if (row.next()) {
            open.changed();
          } else {
            open.dequeue();
          }
        }
      };
    }
  }
}
