package org.rdfpath.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.RecordType;

/** Checks how a record of ours maps to its Avro record. */
public final class AvroAssert {
  private AvroAssert() {}

  /**
   * Asserts every field of a record's Avro form, as JSON with single quotes, and that the record
   * comes back whole from its bytes.
   */
  public static <T> void assertMapping(RecordType<T> type, T record, String json)
      throws IOException {
    AvroCodec<T> codec = new AvroCodec<>(type);
    BinaryDecoder bytes = DecoderFactory.get().binaryDecoder(codec.toBytes(record), null);
    Object datum = AvroCodec.reader(type.schema()).read(null, bytes);
    assertThat(datum.toString().replace('"', '\'')).isEqualTo(json);
    assertThat(bytes.isEnd()).isTrue();
    assertThat(codec.fromBytes(codec.toBytes(record))).usingRecursiveComparison().isEqualTo(record);
  }
}
