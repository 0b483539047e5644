package org.rdfpath.jobs.dataflow;

import java.io.Serializable;
import org.apache.avro.Schema;

/** A type of record, and the Avro record that stands for it in the shuffle and between stages. */
public interface RecordType<T> extends Serializable {

  Schema schema();

  Object toAvro(T record);

  /** The record for an Avro datum, which the caller may reuse afterwards. */
  T fromAvro(Object datum);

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
