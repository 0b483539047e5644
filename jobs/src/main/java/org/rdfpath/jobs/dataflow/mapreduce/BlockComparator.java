package org.rdfpath.jobs.dataflow.mapreduce;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.avro.io.DecoderFactory;
import org.apache.hadoop.conf.Configured;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.io.RawComparator;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Order;

/** Orders blocks by their first records. Blocks are few, so it can afford to decode them. */
public final class BlockComparator<S> extends Configured implements RawComparator<BytesWritable> {
  /** A {@link BytesWritable} is stored after its length. */
  private static final int HEADER = Integer.BYTES;

  private record Parts<S>(Order<S> order, AvroCodec<S> codec) {
    S read(byte[] bytes, int start, int length) throws IOException {
      return codec.read(DecoderFactory.get().binaryDecoder(bytes, start, length, null));
    }
  }

  private @Nullable Parts<S> parts;

  @Override
  public int compare(
      byte[] left, int leftStart, int leftLength, byte[] right, int rightStart, int rightLength) {
    return compareRecords(
        left,
        leftStart + HEADER,
        leftLength - HEADER,
        right,
        rightStart + HEADER,
        rightLength - HEADER);
  }

  @Override
  public int compare(BytesWritable left, BytesWritable right) {
    return compareRecords(
        left.getBytes(), 0, left.getLength(), right.getBytes(), 0, right.getLength());
  }

  private synchronized int compareRecords(
      byte[] left, int leftStart, int leftLength, byte[] right, int rightStart, int rightLength) {
    try {
      if (parts == null) {
        JobSpec<S> spec = JobSpec.readFrom(getConf());
        parts =
            new Parts<>(requireNonNull(spec.order()), new AvroCodec<>(requireNonNull(spec.type())));
      }
      return parts
          .order()
          .compare(
              parts.read(left, leftStart, leftLength), parts.read(right, rightStart, rightLength));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
