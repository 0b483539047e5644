package org.rdfpath.tools.format.flat;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.RecordType;

/**
 * A row whose terms have become text, and that waits for the types of its columns.
 *
 * @param cells the values of each column: none if it is missing, and any number in a list
 */
record FlatRow(List<List<@Nullable String>> cells) implements Serializable {
  /** The one value of a column that is no list, if it has one. */
  @Nullable String value(int column) {
    return cells.get(column).isEmpty() ? null : cells.get(column).get(0);
  }

  /** Rows as records between the two passes. */
  enum Type implements RecordType.Direct<FlatRow> {
    INSTANCE;

    @Override
    public Schema schema() {
      return SchemaBuilder.array()
          .items()
          .array()
          .items()
          .unionOf()
          .nullType()
          .and()
          .stringType()
          .endUnion();
    }

    @Override
    public void write(FlatRow row, Encoder out) throws IOException {
      out.writeArrayStart();
      out.setItemCount(row.cells.size());
      for (List<@Nullable String> cell : row.cells) {
        out.writeArrayStart();
        out.setItemCount(cell.size());
        for (String value : cell) {
          out.writeIndex(value == null ? 0 : 1);
          if (value != null) {
            out.writeString(value);
          }
        }
        out.writeArrayEnd();
      }
      out.writeArrayEnd();
    }

    @Override
    public FlatRow read(Decoder in) throws IOException {
      List<List<@Nullable String>> cells = new ArrayList<>();
      for (long left = in.readArrayStart(); left > 0; left = left > 1 ? left - 1 : in.arrayNext()) {
        cells.add(readCell(in));
      }
      return new FlatRow(cells);
    }

    private static List<@Nullable String> readCell(Decoder in) throws IOException {
      List<@Nullable String> cell = new ArrayList<>(1);
      for (long left = in.readArrayStart(); left > 0; left = left > 1 ? left - 1 : in.arrayNext()) {
        cell.add(in.readIndex() == 0 ? null : in.readString());
      }
      return cell;
    }

    @Override
    public long bytes(FlatRow row) {
      long bytes = 64;
      for (List<@Nullable String> cell : row.cells) {
        bytes += 48;
        for (String value : cell) {
          bytes += value == null ? 8 : 56 + 2L * value.length();
        }
      }
      return bytes;
    }

    @Override
    public FlatRow abridge(FlatRow row) {
      return new FlatRow(List.of());
    }
  }
}
