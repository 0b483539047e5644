package org.rdfpath.jobs.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.PriorityQueue;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.mapred.AvroKey;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.mapreduce.TaskInputOutputContext;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;

/**
 * Turns the blocks of {@link BlockWriter}, which Hadoop delivers in order of their first records,
 * back into single records in order. Only blocks that have begun and not ended are held.
 */
final class BlockMerger<S> {
  private final Task task;
  private final RecordType<S> type;
  private final Order<S> order;
  private final AvroCodec<S> codec;
  private final Sink<S> out;
  private final PriorityQueue<Block> open;

  private final class Block {
    private final BinaryDecoder rest;
    private S head;

    Block(S head, BinaryDecoder rest) {
      this.head = head;
      this.rest = rest;
    }
  }

  BlockMerger(JobTask<S, ?> task, Sink<S> out) {
    this.task = task;
    this.type = requireNonNull(task.spec().type());
    Order<S> byRecord = requireNonNull(task.spec().order());
    this.order = byRecord;
    this.codec = new AvroCodec<>(type);
    this.out = out;
    this.open = new PriorityQueue<>((left, right) -> byRecord.compare(left.head, right.head));
  }

  void mergeAll(TaskInputOutputContext<AvroKey<Object>, BytesWritable, ?, ?> blocks)
      throws IOException {
    try {
      while (blocks.nextKeyValue()) {
        S first = type.fromAvro(blocks.getCurrentKey().datum());
        emitUpTo(first);
        BinaryDecoder rest =
            DecoderFactory.get().binaryDecoder(blocks.getCurrentValue().copyBytes(), null);
        rest.readInt();
        open.add(new Block(first, rest));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    emitUpTo(null);
  }

  /** Emits every held record up to and including {@code last}, or all if it is null. */
  private void emitUpTo(@Nullable S last) throws IOException {
    while (!open.isEmpty() && (last == null || order.compare(open.element().head, last) <= 0)) {
      Block block = open.remove();
      Block rival = open.peek();
      S bound =
          rival == null || (last != null && order.compare(last, rival.head) < 0)
              ? last
              : rival.head;
      boolean more;
      do {
        task.tick();
        out.accept(block.head);
        more = !block.rest.isEnd();
        if (more) {
          block.head = codec.read(block.rest);
        }
      } while (more && (bound == null || order.compare(block.head, bound) <= 0));
      if (more) {
        open.add(block);
      }
    }
  }
}
