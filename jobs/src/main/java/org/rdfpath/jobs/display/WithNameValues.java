package org.rdfpath.jobs.display;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.RecordType;

/**
 * A record, with the candidates for the display names of its terms. For a node with an English and
 * a German label, those are the ids of both literals. {@link NamedDecoding} later chooses among
 * them.
 *
 * @param values for each id that its decoding asks for, the ids of that term's values
 */
record WithNameValues<T>(T record, long[][] values) implements Serializable {

  /** The Avro form, which holds that of the record. */
  static final class Type<T> implements RecordType.Direct<WithNameValues<T>> {
    private static final long serialVersionUID = 1;

    private final RecordType<T> inner;

    // Threads may each make these, and may share them.
    private transient volatile @Nullable DatumWriter<Object> writer;
    private transient volatile @Nullable DatumReader<Object> reader;

    Type(RecordType<T> inner) {
      this.inner = inner;
    }

    @Override
    public Schema schema() {
      return SchemaBuilder.record("rdfpath.Valued")
          .fields()
          .name("record")
          .type(inner.schema())
          .noDefault()
          .name("values")
          .type(Schema.createArray(Schema.createArray(Schema.create(Schema.Type.LONG))))
          .noDefault()
          .endRecord();
    }

    @Override
    public void write(WithNameValues<T> valued, Encoder out) throws IOException {
      if (writer == null) {
        writer = AvroCodec.writer(inner);
      }
      writer.write(inner.toAvro(valued.record), out);
      out.writeArrayStart();
      out.setItemCount(valued.values.length);
      for (long[] ids : valued.values) {
        AvroCodec.writeLongs(ids, out);
      }
      out.writeArrayEnd();
    }

    @Override
    public WithNameValues<T> read(Decoder in) throws IOException {
      if (reader == null) {
        reader = AvroCodec.reader(inner);
      }
      T record = inner.fromAvro(reader.read(null, in));
      List<long[]> values = new ArrayList<>();
      for (long count = in.readArrayStart(); count > 0; count = in.arrayNext()) {
        for (long i = 0; i < count; i++) {
          values.add(AvroCodec.readLongs(in));
        }
      }
      return new WithNameValues<>(record, values.toArray(new long[0][]));
    }

    @Override
    public long bytes(WithNameValues<T> valued) {
      long bytes = 40 + inner.bytes(valued.record);
      for (long[] ids : valued.values) {
        bytes += 24 + 8L * ids.length;
      }
      return bytes;
    }
  }
}
