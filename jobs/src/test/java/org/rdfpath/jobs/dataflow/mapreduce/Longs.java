package org.rdfpath.jobs.dataflow.mapreduce;

import org.apache.avro.Schema;
import org.rdfpath.jobs.dataflow.RecordType;

/** Numbers as records, for tests. */
public enum Longs implements RecordType<Long> {
  INSTANCE;

  @Override
  public Schema schema() {
    return Schema.create(Schema.Type.LONG);
  }

  @Override
  public Object toAvro(Long record) {
    return record;
  }

  @Override
  public Long fromAvro(Object datum) {
    return (Long) datum;
  }

  @Override
  public long bytes(Long record) {
    return 1;
  }
}
