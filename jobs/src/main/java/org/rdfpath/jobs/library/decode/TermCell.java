package org.rdfpath.jobs.library.decode;

import java.nio.ByteBuffer;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.schemas.internal.Cell;
import org.rdfpath.store.Dictionary;
import org.rdfpath.store.term.AvroTerms;
import org.rdfpath.store.term.RdfTerm;

/** One term of a record that is decoded by a shuffle, or the record itself; see {@link Cell}. */
record TermCell(long row, int position, long id, @Nullable RdfTerm term, byte[] record)
    implements CellOrder.Placed {
  private static final int HEAD = -1;
  private static final byte[] NO_RECORD = {};

  static TermCell head(long row, long id, byte[] record) {
    return new TermCell(row, HEAD, id, null, record);
  }

  static TermCell of(long row, int position, long id) {
    return new TermCell(row, position, id, null, NO_RECORD);
  }

  boolean isHead() {
    return position == HEAD;
  }

  TermCell lookedUp(Dictionary dictionary) {
    return isHead() ? this : new TermCell(row, position, id, dictionary.term(id), record);
  }

  /** The Avro form. */
  enum Type implements RecordType<TermCell> {
    INSTANCE;

    @Override
    public Schema schema() {
      return Cell.getClassSchema();
    }

    @Override
    public Object toAvro(TermCell cell) {
      return new Cell(
          cell.row,
          cell.position,
          cell.id,
          cell.term == null ? null : AvroTerms.toAvro(cell.term),
          ByteBuffer.wrap(cell.record));
    }

    @Override
    public TermCell fromAvro(Object datum) {
      Cell cell = (Cell) datum;
      return new TermCell(
          cell.getRow(),
          cell.getPosition(),
          cell.getId(),
          cell.getTerm() == null ? null : AvroTerms.fromAvro(cell.getTerm()),
          AvroCodec.bytes(cell.getRecord()));
    }

    @Override
    public long bytes(TermCell cell) {
      return 80L
          + cell.record.length
          + (cell.term == null ? 0 : 120 + 2L * cell.term.value().length());
    }

    @Override
    public TermCell abridge(TermCell cell) {
      return of(cell.row, cell.position, cell.id);
    }
  }
}
