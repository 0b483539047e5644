package org.rdfpath.jobs.run;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.mapred.AvroKey;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.mapreduce.TaskInputOutputContext;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Sorter;

/**
 * Sends records into Hadoop's shuffle in sorted blocks, since its cost is mostly per record. A
 * block's key is its first record; its value is the reducer's number and then the other records.
 *
 * <p>Each sorted buffer is a run of blocks, and a reducer holds at most one block of each run. The
 * blocks shrink as mappers and runs multiply, down to single records, which keeps all of them
 * together within a few times {@link #MERGE_BYTES}.
 */
final class BlockWriter<S> implements Sink<S> {
  private static final long MERGE_BYTES = 16 << 20;
  private static final int MAX_BLOCK_BYTES = 64 << 10;

  /** A longer run saves the reducers less than it costs the garbage collector. */
  private static final long MAX_RUN_BYTES = 32 << 20;

  private final JobTask<S, ?> task;
  private final TaskInputOutputContext<?, ?, AvroKey<Object>, BytesWritable> context;
  private final RecordType<S> type;
  private final Order<S> order;
  private final List<S> boundaries;
  private final AvroCodec<S> codec;
  private final List<S> buffer = new ArrayList<>();
  private final ByteArrayOutputStream block = new ByteArrayOutputStream();
  private final BinaryEncoder encoder =
      new EncoderFactory().configureBufferSize(1024).binaryEncoder(block, null);
  private long bufferedBytes;
  private long runs;

  BlockWriter(
      JobTask<S, ?> task, TaskInputOutputContext<?, ?, AvroKey<Object>, BytesWritable> context) {
    this.task = task;
    this.context = context;
    this.type = requireNonNull(task.spec().type());
    this.order = requireNonNull(task.spec().order());
    this.boundaries = task.work().boundaries();
    this.codec = new AvroCodec<>(type);
  }

  @Override
  public void accept(S record) throws IOException {
    task.tick();
    buffer.add(record);
    bufferedBytes += type.bytes(record);
    if (bufferedBytes > Math.min(MAX_RUN_BYTES, task.bufferBytes())) {
      finish();
    }
  }

  @Override
  public void finish() throws IOException {
    runs++;
    Sorter.sort(buffer, order);
    List<List<S>> shares = boundaries.size() + 1 < task.work().reducers() ? byHash() : byRange();
    for (int reducer = 0; reducer < shares.size(); reducer++) {
      send(shares.get(reducer), reducer);
    }

    buffer.clear();
    bufferedBytes = 0;
  }

  private List<List<S>> byHash() {
    List<List<S>> shares =
        Stream.<List<S>>generate(ArrayList::new).limit(task.work().reducers()).toList();
    for (S record : buffer) {
      shares.get(Math.floorMod(HashCommon.mix(order.hashGroup(record)), shares.size())).add(record);
    }
    return shares;
  }

  private List<List<S>> byRange() {
    List<List<S>> shares = new ArrayList<>();
    int from = 0;
    for (int reducer = 0; reducer <= boundaries.size(); reducer++) {
      int to = reducer == boundaries.size() ? buffer.size() : cut(reducer);
      shares.add(buffer.subList(from, to));
      from = to;
    }
    return shares;
  }

  /**
   * Where a reducer's share ends. A group that several boundaries fall in is dealt out, if it may.
   */
  private int cut(int reducer) {
    S boundary = boundaries.get(reducer);
    int first = search(buffer, boundary, 0);
    if (!order.spreads()) {
      return first;
    }
    int firstEqual = search(boundaries, boundary, 0);
    int sharers = search(boundaries, boundary, 1) - firstEqual + 1;
    long equal = (long) search(buffer, boundary, 1) - first;
    return first + (int) (equal * (reducer - firstEqual + 1) / sharers);
  }

  /** The first index whose group compares with the probe's as at least {@code sign}. */
  private int search(List<S> sorted, S probe, int sign) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Integer.signum(order.compareGroups(sorted.get(middle), probe)) < sign) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void send(List<S> share, int reducer) throws IOException {
    long blockBytes = Math.min(MAX_BLOCK_BYTES, MERGE_BYTES / (task.work().splits().size() * runs));
    int next = 0;
    while (next < share.size()) {
      S first = share.get(next++);
      block.reset();
      encoder.writeInt(reducer);
      while (next < share.size() && block.size() + encoder.bytesBuffered() < blockBytes) {
        codec.write(share.get(next++), encoder);
      }
      encoder.flush();
      task.countTemporary(block.size());
      try {
        context.write(new AvroKey<>(type.toAvro(first)), new BytesWritable(block.toByteArray()));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }
  }
}
