package org.rdfpath.jobs.dataflow.buffer;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.store.fs.TemporaryFile;

/**
 * A list of records that is read many times, as one side of a join is for each record of the other.
 * It stays in memory up to a bound, and the rest spills to a local file.
 */
public final class Spool<T> implements Closeable {
  private final RecordType<T> type;
  private final long capacityBytes;
  private final List<T> records = new ArrayList<>();
  private long bytes;
  private long overflowed;
  private @Nullable Overflow<T> overflow;

  private record Overflow<T>(TemporaryFile file, BinaryEncoder encoder, AvroCodec<T> codec) {}

  public Spool(RecordType<T> type, long capacityBytes) {
    this.type = type;
    this.capacityBytes = capacityBytes;
  }

  public void add(T record) throws IOException {
    bytes += type.bytes(record);
    if (bytes <= capacityBytes) {
      records.add(record);
      return;
    }
    if (overflow == null) {
      TemporaryFile file = new TemporaryFile();
      overflow =
          new Overflow<>(
              file, EncoderFactory.get().binaryEncoder(file, null), new AvroCodec<>(type));
    }
    overflow.codec().write(record, overflow.encoder());
    overflowed++;
  }

  public void forEach(Sink<T> out) throws IOException {
    for (T record : records) {
      out.accept(record);
    }
    Overflow<T> rest = overflow;
    if (rest != null) {
      rest.encoder().flush();
      BinaryDecoder decoder = DecoderFactory.get().binaryDecoder(rest.file().read(), null);
      for (long i = 0; i < overflowed; i++) {
        out.accept(rest.codec().read(decoder));
      }
    }
  }

  public void clear() throws IOException {
    records.clear();
    bytes = 0;
    overflowed = 0;
    if (overflow != null) {
      overflow.file().close();
      overflow = null;
    }
  }

  @Override
  public void close() throws IOException {
    clear();
  }
}
