package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.store.IdRange;

/**
 * Many pairs of ids in one record, as columns: edges, or nodes with their labels. A record for each
 * would take three times the heap, and most of the time of a pass over them.
 *
 * @param numbers one for each pair, or none
 */
record PairBlock(long[] firsts, long[] seconds, double[] numbers) implements Serializable {

  /** The block of one pair, to seek with. */
  static PairBlock of(long first, long second) {
    return new PairBlock(new long[] {first}, new long[] {second}, new double[0]);
  }

  int size() {
    return firsts.length;
  }

  /** The number of a pair; 1 if the pairs have none. */
  double number(int pair) {
    return numbers.length == 0 ? 1 : numbers[pair];
  }

  /**
   * Gathers pairs into blocks. At the end it reports their {@link GraphSize}, in which each pair
   * counts as two nodes.
   */
  static final class Packer implements EdgeSink {
    /** A seek reads whole blocks, so they should not be much larger. */
    private static final int MAX_PAIRS = 2048;

    private final Task task;
    private final Sink<PairBlock> out;
    private final long[] firsts;
    private final long[] seconds;
    private final double[] numbers;
    private int size;
    private long pairs;
    private long least = Long.MAX_VALUE;
    private long greatest;

    Packer(boolean numbered, Task task, Sink<PairBlock> out) {
      int capacity = (int) Math.max(2, Math.min(MAX_PAIRS, task.bufferBytes() / 256));
      this.task = task;
      this.out = out;
      this.firsts = new long[capacity];
      this.seconds = new long[capacity];
      this.numbers = new double[numbered ? capacity : 0];
    }

    @Override
    public void edge(long from, long to, double weight) throws IOException {
      firsts[size] = from;
      seconds[size] = to;
      if (numbers.length > 0) {
        numbers[size] = weight;
      }
      least = Math.min(least, to < 0 ? from : Math.min(from, to));
      greatest = Math.max(greatest, Math.max(from, to));
      if (++size == firsts.length) {
        flush();
      }
    }

    private void flush() throws IOException {
      out.accept(
          new PairBlock(
              Arrays.copyOf(firsts, size),
              Arrays.copyOf(seconds, size),
              Arrays.copyOf(numbers, Math.min(size, numbers.length))));
      pairs += size;
      size = 0;
    }

    @Override
    public void finish() throws IOException {
      if (size > 0) {
        flush();
      }
      task.report(
          new GraphSize(2 * pairs, pairs, numbers.length > 0, new IdRange(least, greatest + 1)));
    }
  }

  /** The Avro form, and the order of blocks by their last pairs' first ids. */
  enum Type implements RecordType.Direct<PairBlock>, Order<PairBlock> {
    INSTANCE;

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.internal.PairBlock.getClassSchema();
    }

    @Override
    public void write(PairBlock block, Encoder out) throws IOException {
      AvroCodec.writeLongs(differences(block.firsts), out);
      AvroCodec.writeLongs(differences(block.seconds), out);
      out.writeArrayStart();
      out.setItemCount(block.numbers.length);
      for (double number : block.numbers) {
        out.writeDouble(number);
      }
      out.writeArrayEnd();
    }

    @Override
    public PairBlock read(Decoder in) throws IOException {
      long[] firsts = sums(AvroCodec.readLongs(in));
      long[] seconds = sums(AvroCodec.readLongs(in));
      double[] numbers = new double[(int) in.readArrayStart()];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = in.readDouble();
      }
      if (numbers.length > 0) {
        in.arrayNext();
      }
      return new PairBlock(firsts, seconds, numbers);
    }

    private static long[] differences(long[] ids) {
      long[] differences = ids.clone();
      for (int i = 1; i < ids.length; i++) {
        differences[i] -= ids[i - 1];
      }
      return differences;
    }

    private static long[] sums(long[] differences) {
      for (int i = 1; i < differences.length; i++) {
        differences[i] += differences[i - 1];
      }
      return differences;
    }

    @Override
    public long bytes(PairBlock block) {
      return 72 + 16L * block.size() + 8L * block.numbers.length;
    }

    @Override
    public long rows(PairBlock block) {
      return block.size();
    }

    @Override
    public PairBlock abridge(PairBlock block) {
      return of(block.firsts[block.size() - 1], block.seconds[block.size() - 1]);
    }

    @Override
    public int compare(PairBlock left, PairBlock right) {
      return Long.compare(left.firsts[left.size() - 1], right.firsts[right.size() - 1]);
    }
  }
}
