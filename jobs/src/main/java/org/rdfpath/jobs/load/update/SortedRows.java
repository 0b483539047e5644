package org.rdfpath.jobs.load.update;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.ParsedTriples;
import org.rdfpath.jobs.load.build.Quads;
import org.rdfpath.jobs.load.build.TripleBlock;

/**
 * Rows of partitions in order, kept in blocks, since a record for each row would be most of the
 * cost of a large change. A block has its last row first and then the others: {@code a b c} is kept
 * as {@code c a b}. So a seek among the blocks' heads finds the one block that can hold a row.
 */
public record SortedRows(Dataset<TripleBlock> blocks, long count) implements Serializable {
  static final SortedRows NONE = new SortedRows(Quads.NONE.blocks(), 0);

  private static final Order<IdTriple> ORDER = IdTriple.Type.INSTANCE;
  private static final Order<TripleBlock> BY_HEAD =
      (left, right) -> ORDER.compare(left.first(), right.first());
  private static final int MIN_BLOCK_ROWS = 4;

  /** Runs a flow whose rows are in order, and keeps them. */
  static SortedRows of(Flow<IdTriple> rows) throws IOException {
    int size = Math.max(MIN_BLOCK_ROWS, ParsedTriples.blockTriples((long) rows.rows()));
    Stage.Result<TripleBlock> stage =
        rows.apply("pack", TripleBlock.Type.INSTANCE, new Pack(size), rows.rows() / size).keep();
    return new SortedRows(
        new Dataset<>(TripleBlock.Type.INSTANCE, stage.parts()),
        stage.notes(Packed.class).stream().mapToLong(Packed::rows).sum());
  }

  /** Rows at about even distances, in order. */
  List<IdTriple> sample() {
    return blocks.sample().stream().map(TripleBlock::first).toList();
  }

  Cursor cursor(Configuration conf) {
    return new Cursor(new DatasetCursor<>(blocks, conf));
  }

  /** A place among the rows, which only moves on. It begins with a {@link #seek}. */
  static final class Cursor implements Closeable {
    private final DatasetCursor<TripleBlock> blocks;
    private TripleBlock.@Nullable Cursor others;
    private @Nullable IdTriple lastOfBlock;
    private @Nullable IdTriple row;
    private boolean begun;

    private Cursor(DatasetCursor<TripleBlock> blocks) {
      this.blocks = blocks;
    }

    /**
     * Moves to the first row that is not before this one, and returns it; null if there is none.
     */
    @Nullable IdTriple seek(IdTriple probe) throws IOException {
      if (!begun || (lastOfBlock != null && ORDER.compare(lastOfBlock, probe) < 0)) {
        begun = true;
        blocks.seek(new TripleBlock(0, probe, 1, new byte[0]), BY_HEAD);
        others = null;
        next();
      }
      while (row != null && ORDER.compare(row, probe) < 0) {
        next();
      }
      return row;
    }

    /** Moves to the next row, and returns it; null if there is none. */
    @Nullable IdTriple next() throws IOException {
      if (others == null) {
        TripleBlock block = blocks.next();
        others = block == null ? null : block.cursor();
        lastOfBlock = block == null ? null : block.first();
      }
      if (others != null && others.next()) {
        row = others.triple();
      } else {
        row = lastOfBlock;
        others = null;
      }
      return row;
    }

    @Override
    public void close() throws IOException {
      blocks.close();
    }
  }

  private record Packed(long rows) implements Serializable {}

  private record Pack(int size) implements Operator<IdTriple, TripleBlock> {
    @Override
    public Sink<IdTriple> open(Task task, Sink<TripleBlock> out) {
      TripleBlock.Packer packer = new TripleBlock.Packer(size, out);
      List<IdTriple> held = new ArrayList<>();
      return new Sink<>() {
        private long rows;

        @Override
        public void accept(IdTriple row) throws IOException {
          held.add(row);
          rows++;
          if (held.size() == size) {
            flush();
          }
        }

        private void flush() throws IOException {
          Collections.rotate(held, 1);
          for (IdTriple row : held) {
            packer.add(row.edge(), row.from(), row.to(), row.graph());
          }
          packer.flush();
          held.clear();
        }

        @Override
        public void finish() throws IOException {
          flush();
          task.report(new Packed(rows));
        }
      };
    }
  }
}
