package org.rdfpath.jobs.dataflow;

import java.io.IOException;
import java.io.Serializable;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;

/** A type of record, and the Avro record that stands for it in the shuffle and between stages. */
public interface RecordType<T> extends Serializable {

  Schema schema();

  Object toAvro(T record);

  /** The record for an Avro datum, which the caller may reuse afterwards. */
  T fromAvro(Object datum);

  /**
   * A type of very many records, which writes its schema's binary encoding itself. The record is
   * then its own datum, and only {@link AvroCodec}'s writers and readers take that.
   */
  interface Direct<T> extends RecordType<T> {
    void write(T record, Encoder out) throws IOException;

    T read(Decoder in) throws IOException;

    @Override
    default Object toAvro(T record) {
      return record;
    }

    @Override
    @SuppressWarnings("unchecked") // It is what read has returned.
    default T fromAvro(Object datum) {
      return (T) datum;
    }
  }

  /** About how much heap the record takes. */
  long bytes(T record);

  /** How many rows a record counts for in a profile. */
  default long rows(T record) {
    return 1;
  }

  /** A record that sorts at or just before this one and is small enough to keep as a sample. */
  default T abridge(T record) {
    return record;
  }
}
