package org.rdfpath.jobs.display;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rdfpath.jobs.dataflow.AvroCodec;
import org.rdfpath.jobs.dataflow.Operator;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.library.decode.Decoding;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.ValueCell;
import org.rdfpath.store.Dictionary;

/**
 * The operators of {@link FindNames}. {@link Seek} reads the naming properties where a record is.
 * If they do not fit in memory, {@link Split}, {@link Merge} and {@link Assemble} do the same with
 * two shuffles, as decoding does.
 */
record NameSteps<T>(Decoding<T, Row> decoding, NamingProperties properties, NameChoice choice)
    implements Serializable {

  /** Rows share many of their nodes, and most of their predicates. */
  private static final int RECENT_IDS = 1 << 10;

  /** Seeks each id's values where the record is; if {@code choosing}, keeps only the best. */
  record Seek<T>(NameSteps<T> steps, boolean choosing) implements Operator<T, WithNameValues<T>> {
    @Override
    public Sink<T> open(Task task, Sink<WithNameValues<T>> out) {
      NameValues names = new NameValues(task.store(), steps.properties);
      Dictionary dictionary = task.store().dictionary();
      long[] recentIds = new long[RECENT_IDS];
      long[][] recentValues = new long[RECENT_IDS][];
      Arrays.fill(recentIds, -1);
      return record -> {
        long[] ids = steps.decoding.ids(record);
        long[][] values = new long[ids.length][];
        for (int i = 0; i < ids.length; i++) {
          int slot = (int) ids[i] & (RECENT_IDS - 1);
          if (recentIds[slot] != ids[i]) {
            long[] all = names.of(ids[i]).toArray();
            recentIds[slot] = ids[i];
            recentValues[slot] = choosing && all.length > 1 ? best(all, dictionary) : all;
          }
          values[i] = recentValues[slot];
        }
        out.accept(new WithNameValues<>(record, values));
      };
    }

    private long[] best(long[] values, Dictionary dictionary) {
      int best = steps.choice.best(Arrays.stream(values).mapToObj(dictionary::term).toList());
      return best < 0 ? LongArrays.EMPTY_ARRAY : new long[] {values[best]};
    }
  }

  /** Makes a cell of each id. The record travels in its first. */
  record Split<T>(Decoding<T, Row> decoding, RecordType<T> type) implements Operator<T, ValueCell> {
    @Override
    public Sink<T> open(Task task, Sink<ValueCell> out) {
      AvroCodec<T> codec = new AvroCodec<>(type);
      return record -> {
        long row = task.nextSerial();
        long[] ids = decoding.ids(record);
        long first = ids.length == 0 ? ValueCell.NO_TERM : ids[0];
        out.accept(new ValueCell(row, 0, first, LongArrays.EMPTY_ARRAY, codec.toBytes(record)));
        for (int i = 1; i < ids.length; i++) {
          out.accept(ValueCell.of(row, i, ids[i]));
        }
      };
    }
  }

  /** Gives cells their values. They come by id, so each page is read once. */
  record Merge(NamingProperties properties) implements Operator<ValueCell, ValueCell> {
    @Override
    public Sink<ValueCell> open(Task task, Sink<ValueCell> out) {
      NameValues names = new NameValues(task.store(), properties);
      return cell ->
          out.accept(
              new ValueCell(
                  cell.row(),
                  cell.position(),
                  cell.id(),
                  names.of(cell.id()).toArray(),
                  cell.record()));
    }
  }

  /** Makes one record of the cells of a row. */
  record Assemble<T>(RecordType<T> type) implements Operator<ValueCell, WithNameValues<T>> {
    @Override
    public Sink<ValueCell> open(Task task, Sink<WithNameValues<T>> out) {
      AvroCodec<T> codec = new AvroCodec<>(type);
      List<ValueCell> cells = new ArrayList<>();
      return new Sink<>() {
        @Override
        public void accept(ValueCell cell) throws IOException {
          if (cell.position() == 0) {
            finish();
          }
          cells.add(cell);
        }

        @Override
        public void finish() throws IOException {
          if (!cells.isEmpty()) {
            long[][] values =
                cells.stream()
                    .filter(cell -> cell.id() != ValueCell.NO_TERM)
                    .map(ValueCell::values)
                    .toArray(long[][]::new);
            T record = codec.fromBytes(cells.get(0).record());
            cells.clear();
            out.accept(new WithNameValues<>(record, values));
          }
        }
      };
    }
  }
}
