package org.rdfpath.jobs.library.columns;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.DatasetCursor;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;
import org.rdfpath.jobs.library.decode.CellOrder;
import org.rdfpath.jobs.library.decode.ValueCell;

/**
 * The operators that bring values to their rows by two shuffles; see {@link CellOrder}. On its way
 * to the values, a cell holds the index of its column in their place.
 *
 * @param pairs as in {@link FindValues}
 */
record ValueShuffle(Selection selection, Map<Integer, Dataset<EncodedPath>> pairs)
    implements Serializable {
  /** Makes a cell of each node that has values to find. The row itself travels in one more. */
  Operator<IdRow, ValueCell> split() {
    return (task, out) -> {
      AvroCodec<IdRow> codec = new AvroCodec<>(IdRow.Type.INSTANCE);
      return row -> {
        long serial = task.nextSerial();
        int position = 0;
        long first = ValueCell.NO_TERM;
        for (int column = 0; column < row.ids().length; column++) {
          for (long node : pairs.containsKey(column) ? row.ids()[column] : EncodedPath.NONE) {
            out.accept(
                new ValueCell(
                    serial, ++position, node, new long[] {column}, ByteArrays.EMPTY_ARRAY));
            first = position == 1 ? node : first;
          }
        }
        out.accept(new ValueCell(serial, 0, first, EncodedPath.NONE, codec.toBytes(row)));
      };
    };
  }

  /** Gives cells their values. They come by node, and one node may have very many. */
  Operator<ValueCell, ValueCell> merge() {
    return (task, out) -> {
      Map<Integer, DatasetCursor<EncodedPath>> cursors = new HashMap<>();
      pairs.forEach(
          (column, found) ->
              cursors.put(column, task.closeLater(new DatasetCursor<>(found, task.conf()))));
      @Nullable ValueCell[] last = new ValueCell[selection.fields().size()];
      return cell -> {
        if (cell.position() == 0) {
          out.accept(cell);
          return;
        }
        int column = (int) cell.values()[0];
        ValueCell known = last[column];
        long[] values =
            known != null && known.id() == cell.id()
                ? known.values()
                : read(
                    cell.id(), selection.fields().get(column), requireNonNull(cursors.get(column)));
        last[column] = new ValueCell(cell.row(), cell.position(), cell.id(), values, cell.record());
        out.accept(requireNonNull(last[column]));
      };
    };
  }

  private static long[] read(long node, Selection.Field field, DatasetCursor<EncodedPath> cursor)
      throws IOException {
    EncodedPath pair =
        node == IdRow.NONE ? null : cursor.seek(EncodedPath.at(node), PathOrder.BY_END);
    if (!field.all()) {
      return new long[] {pair != null && pair.end() == node ? pair.start() : IdRow.NONE};
    }
    LongArrayList values = new LongArrayList();
    for (; pair != null && pair.end() == node; pair = cursor.peek()) {
      if (pair.weight() > Selection.MAX_LIST - values.size()) {
        throw field.tooLong();
      }
      for (long i = 0; i < pair.weight(); i++) {
        values.add(pair.start());
      }
      cursor.next();
    }
    return values.toLongArray();
  }

  /** Puts the values of each row's cells in place of its nodes. */
  Operator<ValueCell, IdRow> assemble() {
    return (task, out) ->
        new Sink<>() {
          private final AvroCodec<IdRow> codec = new AvroCodec<>(IdRow.Type.INSTANCE);
          private final List<ValueCell> cells = new ArrayList<>();

          @Override
          public void accept(ValueCell cell) throws IOException {
            if (cell.position() == 0) {
              finish();
            }
            cells.add(cell);
          }

          @Override
          public void finish() throws IOException {
            if (cells.isEmpty()) {
              return;
            }
            IdRow row = codec.fromBytes(cells.get(0).record());
            int next = 1;
            for (int column = 0; column < row.ids().length; column++) {
              if (pairs.containsKey(column)) {
                List<ValueCell> own = cells.subList(next, next + row.ids()[column].length);
                row.ids()[column] =
                    own.stream().flatMapToLong(cell -> LongStream.of(cell.values())).toArray();
                next += own.size();
              }
            }
            cells.clear();
            out.accept(row);
          }
        };
  }
}
