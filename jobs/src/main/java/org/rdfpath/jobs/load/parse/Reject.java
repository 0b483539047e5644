package org.rdfpath.jobs.load.parse;

import java.io.Serializable;
import java.nio.ByteBuffer;
import org.apache.avro.Schema;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.schemas.internal.RejectedLine;

/** A line that a load skipped; see {@link RejectedLine}. */
record Reject(int piece, long line, String cause, byte[] text) implements Serializable {

  /** The Avro form. */
  enum Type implements RecordType<Reject> {
    INSTANCE;

    @Override
    public Schema schema() {
      return RejectedLine.getClassSchema();
    }

    @Override
    public Object toAvro(Reject reject) {
      return new RejectedLine(
          reject.piece, reject.line, reject.cause, ByteBuffer.wrap(reject.text));
    }

    @Override
    public Reject fromAvro(Object datum) {
      RejectedLine line = (RejectedLine) datum;
      return new Reject(
          line.getPiece(), line.getLine(), line.getCause(), AvroCodec.bytes(line.getText()));
    }

    @Override
    public long bytes(Reject reject) {
      return 128L + reject.text.length;
    }

    @Override
    public Reject abridge(Reject reject) {
      return new Reject(reject.piece, reject.line, "", new byte[0]);
    }
  }
}
