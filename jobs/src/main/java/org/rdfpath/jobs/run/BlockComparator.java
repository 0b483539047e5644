package org.rdfpath.jobs.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.mapred.AvroKey;
import org.apache.hadoop.conf.Configured;
import org.apache.hadoop.io.RawComparator;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;

/** Orders blocks by their first records. Blocks are few, so it can afford to decode them. */
public final class BlockComparator<S> extends Configured implements RawComparator<AvroKey<Object>> {
  private record Parts<S>(RecordType<S> type, Order<S> order, AvroCodec<S> codec) {}

  private @Nullable Parts<S> parts;

  @Override
  public synchronized int compare(
      byte[] left, int leftStart, int leftLength, byte[] right, int rightStart, int rightLength) {
    try {
      Parts<S> of = parts();
      S first =
          of.codec().read(DecoderFactory.get().binaryDecoder(left, leftStart, leftLength, null));
      S second =
          of.codec().read(DecoderFactory.get().binaryDecoder(right, rightStart, rightLength, null));
      return of.order().compare(first, second);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public synchronized int compare(AvroKey<Object> left, AvroKey<Object> right) {
    try {
      Parts<S> of = parts();
      return of.order()
          .compare(of.type().fromAvro(left.datum()), of.type().fromAvro(right.datum()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Parts<S> parts() throws IOException {
    if (parts == null) {
      JobSpec<S> spec = JobSpec.readFrom(getConf());
      RecordType<S> type = requireNonNull(spec.type());
      parts = new Parts<>(type, requireNonNull(spec.order()), new AvroCodec<>(type));
    }
    return parts;
  }
}
