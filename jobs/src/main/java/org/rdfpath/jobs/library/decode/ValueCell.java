package org.rdfpath.jobs.library.decode;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.nio.ByteBuffer;
import org.apache.avro.Schema;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.schemas.internal.NameCell;

/** One term of a record whose names or columns are found by a shuffle; see {@link NameCell}. */
public record ValueCell(long row, int position, long id, long[] values, byte[] record)
    implements CellOrder.Placed {
  public static final long NO_TERM = -1;

  /** A cell with no values yet, and without its record. */
  public static ValueCell of(long row, int position, long id) {
    return new ValueCell(row, position, id, LongArrays.EMPTY_ARRAY, ByteArrays.EMPTY_ARRAY);
  }

  /** The Avro form. */
  public enum Type implements RecordType<ValueCell> {
    INSTANCE;

    @Override
    public Schema schema() {
      return NameCell.getClassSchema();
    }

    @Override
    public Object toAvro(ValueCell cell) {
      return new NameCell(
          cell.row,
          cell.position,
          cell.id,
          AvroCodec.list(cell.values),
          ByteBuffer.wrap(cell.record));
    }

    @Override
    public ValueCell fromAvro(Object datum) {
      NameCell cell = (NameCell) datum;
      return new ValueCell(
          cell.getRow(),
          cell.getPosition(),
          cell.getId(),
          AvroCodec.longs(cell.getValues()),
          AvroCodec.bytes(cell.getRecord()));
    }

    @Override
    public long bytes(ValueCell cell) {
      return 80L + 8L * cell.values.length + cell.record.length;
    }

    @Override
    public ValueCell abridge(ValueCell cell) {
      return of(cell.row, cell.position, cell.id);
    }
  }
}
