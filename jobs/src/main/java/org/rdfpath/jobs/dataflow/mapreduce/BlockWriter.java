package org.rdfpath.jobs.dataflow.mapreduce;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Partitioning;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.buffer.RadixSort;

/**
 * Sends records into Hadoop's shuffle in sorted blocks, since that shuffle costs much for each
 * record and little for each byte. A block's key is its first record. Its value is the reducer's
 * number, and then the other records.
 *
 * <p>The mapper sorts each buffer of records and cuts it into blocks, which together are a run.
 * Hadoop sorts the blocks by key, and {@link BlockMerger} merges those that overlap. A reducer so
 * holds at most one block of each run. The more mappers and runs there are, the smaller the blocks
 * are made, down to single records. That keeps what a reducer holds within a few times {@link
 * #MERGE_BYTES}.
 */
final class BlockWriter<S> implements Sink<S> {
  private static final long MERGE_BYTES = 16 << 20;
  private static final int MAX_BLOCK_BYTES = 64 << 10;

  /** A longer run saves the reducers less than it costs the garbage collector. */
  private static final long MAX_RUN_BYTES = 32 << 20;

  /** Takes blocks. */
  interface Channel {
    void send(byte[] first, byte[] rest) throws IOException;
  }

  private final RecordType<S> type;
  private final Partitioning<S> partitioning;
  private final int mappers;
  private final long runBytes;
  private final Channel channel;
  private final AvroCodec<S> codec;
  private final List<S> buffer = new ArrayList<>();
  private final ByteArrayOutputStream block = new ByteArrayOutputStream();
  private final BinaryEncoder encoder =
      new EncoderFactory().configureBufferSize(1024).binaryEncoder(block, null);
  private long bufferedBytes;
  private long runs;

  BlockWriter(
      RecordType<S> type,
      Partitioning<S> partitioning,
      int mappers,
      long bufferBytes,
      Channel channel) {
    this.type = type;
    this.partitioning = partitioning;
    this.mappers = mappers;
    this.runBytes = Math.min(MAX_RUN_BYTES, bufferBytes);
    this.channel = channel;
    this.codec = new AvroCodec<>(type);
  }

  @Override
  public void accept(S record) throws IOException {
    buffer.add(record);
    bufferedBytes += type.bytes(record);
    if (bufferedBytes > runBytes) {
      finish();
    }
  }

  @Override
  public void finish() throws IOException {
    runs++;
    RadixSort.sort(buffer, partitioning.order());
    List<List<S>> shares = partitioning.shares(buffer);
    for (int reducer = 0; reducer < shares.size(); reducer++) {
      send(shares.get(reducer), reducer);
    }

    buffer.clear();
    bufferedBytes = 0;
  }

  private void send(List<S> share, int reducer) throws IOException {
    long blockBytes = Math.min(MAX_BLOCK_BYTES, MERGE_BYTES / (mappers * runs));
    int next = 0;
    while (next < share.size()) {
      S first = share.get(next++);
      block.reset();
      encoder.writeInt(reducer);
      while (next < share.size() && block.size() + encoder.bytesBuffered() < blockBytes) {
        codec.write(share.get(next++), encoder);
      }
      encoder.flush();
      channel.send(codec.toBytes(first), block.toByteArray());
    }
  }
}
