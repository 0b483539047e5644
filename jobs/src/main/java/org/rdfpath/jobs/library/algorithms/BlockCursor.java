package org.rdfpath.jobs.library.algorithms;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Task;

/** Steps through the edges that a stage has written in order, so that two ranges can be merged. */
public final class BlockCursor implements Closeable {
  private final DatasetCursor<PairBlock> blocks;
  private final Task task;
  private @Nullable PairBlock block;
  private int at;

  /** A cursor at the first edge that leaves a node or any later one. */
  public BlockCursor(EdgeList.InBlocks edges, long node, Task task) throws IOException {
    this.task = task;
    this.blocks = new DatasetCursor<>(edges.blocks(), task.conf());
    blocks.seek(PairBlock.of(node, 0), PairBlock.Type.INSTANCE);
    block = blocks.next();
    while (from() < node) {
      next();
    }
  }

  /** The node that this edge leaves, or the greatest number after the last edge. */
  public long from() {
    return block == null ? Long.MAX_VALUE : block.firsts()[at];
  }

  public long to() {
    return requireNonNull(block).seconds()[at];
  }

  public double weight() {
    return requireNonNull(block).number(at);
  }

  public void next() throws IOException {
    if (++at == requireNonNull(block).size()) {
      task.tickNow();
      block = blocks.next();
      at = 0;
    }
  }

  @Override
  public void close() throws IOException {
    blocks.close();
  }
}
