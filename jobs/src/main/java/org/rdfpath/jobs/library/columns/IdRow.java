package org.rdfpath.jobs.library.columns;

import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Combine;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.RecordType;

/**
 * A row of {@code select(…)} before its terms are looked up. Each column has a list of ids, and
 * perhaps a number. What they mean is the {@link Selection}'s concern.
 *
 * @param ids in which {@link #NONE} stands for a node or an edge without a value
 * @param numbers one for each column, and after those the value by which rows are ranked
 */
public record IdRow(long[][] ids, @Nullable BigDecimal[] numbers) implements Serializable {
  public static final long NONE = -1;

  /** The term in a column of single values, or {@link #NONE} if that has a number or nothing. */
  public long term(int column) {
    return ids[column].length == 0 ? NONE : ids[column][0];
  }

  /** Compares all columns in turn. */
  int compareColumns(IdRow other) {
    for (int i = 0; i < ids.length; i++) {
      int order = Arrays.compare(ids[i], other.ids[i]);
      BigDecimal own = numbers[i];
      BigDecimal theirs = other.numbers[i];
      if (order == 0) {
        order =
            own == null || theirs == null
                ? Boolean.compare(own == null, theirs == null)
                : own.compareTo(theirs);
      }
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** The Avro form; and the order and the merge of rows that are equal. */
  public enum Type implements RecordType.Direct<IdRow>, Order<IdRow>, Combine.Rule<IdRow> {
    INSTANCE;

    @Override
    public Schema schema() {
      return org.rdfpath.schemas.internal.IdRow.getClassSchema();
    }

    @Override
    public void write(IdRow row, Encoder out) throws IOException {
      out.writeArrayStart();
      out.setItemCount(row.ids.length);
      for (long[] cell : row.ids) {
        AvroCodec.writeLongs(cell, out);
      }
      out.writeArrayEnd();
      out.writeArrayStart();
      out.setItemCount(row.numbers.length);
      for (BigDecimal number : row.numbers) {
        out.writeString(number == null ? "" : number.toString());
      }
      out.writeArrayEnd();
    }

    @Override
    public IdRow read(Decoder in) throws IOException {
      List<long[]> ids = new ArrayList<>();
      for (long count = in.readArrayStart(); count > 0; count = in.arrayNext()) {
        for (long i = 0; i < count; i++) {
          ids.add(AvroCodec.readLongs(in));
        }
      }
      @Nullable BigDecimal[] numbers = new BigDecimal[ids.size() + 1];
      int at = 0;
      for (long count = in.readArrayStart(); count > 0; count = in.arrayNext()) {
        for (long i = 0; i < count; i++) {
          String text = in.readString();
          numbers[at++] = text.isEmpty() ? null : new BigDecimal(text);
        }
      }
      return new IdRow(ids.toArray(new long[0][]), numbers);
    }

    @Override
    public long bytes(IdRow row) {
      long bytes = 64;
      for (long[] cell : row.ids) {
        bytes += 48 + 8L * cell.length;
      }
      return bytes;
    }

    @Override
    public int compare(IdRow left, IdRow right) {
      return left.compareColumns(right);
    }

    @Override
    public long major(IdRow row) {
      return row.ids[0].length == 0 ? 0 : row.ids[0][0] + 2;
    }

    @Override
    public int hash(IdRow row) {
      int hash = Arrays.deepHashCode(row.ids);
      for (BigDecimal number : row.numbers) {
        // Equal numbers may be written with more or fewer zeros, but round alike.
        hash = 31 * hash + (number == null ? 0 : Double.hashCode(number.doubleValue()));
      }
      return hash;
    }

    @Override
    public boolean sameGroup(IdRow left, IdRow right) {
      return left.compareColumns(right) == 0;
    }

    @Override
    public IdRow merge(IdRow left, IdRow right) {
      return left;
    }
  }
}
