package org.rdfpath.jobs.display;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.nio.ByteBuffer;
import org.apache.avro.Schema;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.schemas.internal.NameCell;

/** One term of a record whose names are found by a shuffle; see {@link NameCell}. */
record ValueCell(long row, int position, long id, long[] values, byte[] record)
    implements Serializable {
  static final long NO_TERM = -1;

  /** A cell with no values yet, and without its record. */
  static ValueCell of(long row, int position, long id) {
    return new ValueCell(row, position, id, LongArrays.EMPTY_ARRAY, ByteArrays.EMPTY_ARRAY);
  }

  /** The order of the first shuffle, which brings each id to its pages. */
  enum ById implements Order<ValueCell> {
    INSTANCE;

    @Override
    public long major(ValueCell cell) {
      return cell.id - NO_TERM;
    }

    @Override
    public int compare(ValueCell left, ValueCell right) {
      return Long.compare(left.id, right.id);
    }

    @Override
    public boolean numbersDecide() {
      return true;
    }

    @Override
    public boolean spreads() {
      return true;
    }
  }

  /** The order of the second, which brings the cells of a record together again. */
  enum ByRow implements Order<ValueCell> {
    INSTANCE;

    @Override
    public long major(ValueCell cell) {
      return cell.row;
    }

    @Override
    public long minor(ValueCell cell) {
      return cell.position;
    }

    @Override
    public int compare(ValueCell left, ValueCell right) {
      return left.row != right.row
          ? compareGroups(left, right)
          : Integer.compare(left.position, right.position);
    }

    @Override
    public int compareGroups(ValueCell left, ValueCell right) {
      return Long.compare(left.row, right.row);
    }

    @Override
    public boolean numbersDecide() {
      return true;
    }
  }

  /** The Avro form. */
  enum Type implements RecordType<ValueCell> {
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
