package org.rdfpath.jobs.display;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.IndexedRecord;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.RecordType;

/**
 * A record with the values from which the names of its terms are chosen.
 *
 * @param values for each id that its decoding asks for, the ids of that term's values
 */
record Valued<T>(T record, long[][] values) implements Serializable {

  /** The Avro form, which holds that of the record. */
  record Type<T>(RecordType<T> inner, Schema schema) implements RecordType<Valued<T>> {
    Type(RecordType<T> inner) {
      this(
          inner,
          SchemaBuilder.record("rdfpath.Valued")
              .fields()
              .name("record")
              .type(inner.schema())
              .noDefault()
              .name("values")
              .type(Schema.createArray(Schema.createArray(Schema.create(Schema.Type.LONG))))
              .noDefault()
              .endRecord());
    }

    @Override
    public Object toAvro(Valued<T> valued) {
      IndexedRecord datum = new GenericData.Record(schema);
      datum.put(0, inner.toAvro(valued.record));
      datum.put(1, Arrays.stream(valued.values).map(AvroCodec::list).toList());
      return datum;
    }

    @Override
    @SuppressWarnings("unchecked") // The schema says so.
    public Valued<T> fromAvro(Object datum) {
      IndexedRecord fields = (IndexedRecord) datum;
      return new Valued<>(
          inner.fromAvro(fields.get(0)),
          ((List<List<Long>>) fields.get(1)).stream().map(AvroCodec::longs).toArray(long[][]::new));
    }

    @Override
    public long bytes(Valued<T> valued) {
      long bytes = 40 + inner.bytes(valued.record);
      for (long[] ids : valued.values) {
        bytes += 24 + 8L * ids.length;
      }
      return bytes;
    }
  }
}
