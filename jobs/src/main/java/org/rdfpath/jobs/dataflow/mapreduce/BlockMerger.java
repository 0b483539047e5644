package org.rdfpath.jobs.dataflow.mapreduce;

import java.io.IOException;
import java.util.PriorityQueue;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;

/**
 * A k-way merge that turns the blocks of {@link BlockWriter} back into single records in order.
 *
 * <p>Hadoop delivers blocks in order of their first records, but they overlap: {@code [1 4 9]}
 * comes before {@code [2 3]}. When a block arrives, every held record that is less than its first
 * can be passed on. So only blocks that have begun and not ended are held.
 */
final class BlockMerger<S> implements BlockWriter.Channel {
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

  BlockMerger(RecordType<S> type, Order<S> order, Sink<S> out) {
    this.order = order;
    this.codec = new AvroCodec<>(type);
    this.out = out;
    this.open = new PriorityQueue<>((left, right) -> order.compare(left.head, right.head));
  }

  @Override
  public void send(byte[] first, byte[] rest) throws IOException {
    S head = codec.fromBytes(first);
    emitUpTo(head);
    BinaryDecoder others = DecoderFactory.get().binaryDecoder(rest, null);
    others.readInt();
    open.add(new Block(head, others));
  }

  /** Emits what is still held, after the last block. */
  void finish() throws IOException {
    emitUpTo(null);
  }

  /** Emits every held record up to and including {@code last}, or all if it is null. */
  private void emitUpTo(@Nullable S last) throws IOException {
    while (!open.isEmpty() && (last == null || order.compare(open.element().head, last) <= 0)) {
      Block block = open.remove();
      Block next = open.peek();
      S bound =
          next == null || (last != null && order.compare(last, next.head) < 0) ? last : next.head;
      boolean more;
      do {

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
