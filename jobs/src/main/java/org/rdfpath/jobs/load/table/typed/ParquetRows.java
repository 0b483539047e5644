package org.rdfpath.jobs.load.table.typed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.text.InputError;

/**
 * Reads a Parquet file by parquet-java's readers of single columns, one row group at a time.
 *
 * <p>No nested record is put together. Parquet stores each field of a struct or a list as a column
 * of its own, in which each value has two levels: a definition level below the greatest marks a
 * null, and a repetition level of 0 marks the start of a row. That is all that a list of values
 * needs.
 */
final class ParquetRows implements RowFile {
  private static final byte[] MAGIC = "PAR1".getBytes(UTF_8);

  private final ParquetFileReader file;
  private final MessageType schema;
  private final List<ParquetColumn> columns;
  private final List<Cursor> cursors = new ArrayList<>();
  private final Deque<Integer> groups = new ArrayDeque<>();
  private long rowsLeft;

  ParquetRows(FSDataInputStream in, long length) throws IOException {
    requireWhole(in, length);
    ParquetReadOptions options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .withCodecFactory(new PageCodecs())
            .withUseHadoopVectoredIo(false)
            .usePageChecksumVerification()
            .build();
    this.file = ParquetFileReader.open(new OpenFile(in, length), options);
    this.schema = file.getFileMetaData().getSchema();
    this.columns = ParquetColumn.all(schema);
  }

  private static void requireWhole(FSDataInputStream in, long length) throws IOException {
    byte[] last = new byte[MAGIC.length];
    in.readFully(length - last.length, last);
    if (!Arrays.equals(last, MAGIC)) {
      throw InputError.ofFile("the Parquet file is truncated, or is still being written");
    }
  }

  @Override
  public List<Field> fields() {
    return columns.stream().map(ParquetColumn::field).toList();
  }

  @Override
  public OptionalLong rows() {
    return OptionalLong.of(file.getRecordCount());
  }

  @Override
  public List<Long> cuts() {
    return Stream.concat(
            Stream.of(0L), file.getRowGroups().stream().map(BlockMetaData::getStartingPos))
        .sorted()
        .toList();
  }

  @Override
  public void select(Map<String, Integer> cells, long start, long end) {
    for (ParquetColumn column : columns) {
      Integer cell = cells.get(column.field().name());
      ParquetColumn.Copier copier = column.copier();
      if (cell != null && copier != null) {
        cursors.add(new Cursor(schema.getColumnDescription(column.path()), copier, cell));
      }
    }
    file.setRequestedSchema(cursors.stream().map(cursor -> cursor.column).toList());
    List<BlockMetaData> all = file.getRowGroups();
    for (int i = 0; i < all.size(); i++) {
      BlockMetaData group = all.get(i);
      if (group.getRowCount() > 0
          && group.getStartingPos() >= start
          && group.getStartingPos() < end) {
        groups.add(i);
      }
    }
  }

  @Override
  public boolean next(TypedCells cells) throws IOException {
    if (rowsLeft == 0 && !nextGroup()) {
      return false;
    }
    rowsLeft--;
    for (Cursor cursor : cursors) {
      cursor.copyRow(cells);
    }
    return true;
  }

  private boolean nextGroup() throws IOException {
    if (groups.isEmpty()) {
      return false;
    }
    // The last group's pages may go before the next one's are read.
    cursors.forEach(cursor -> cursor.values = null);
    PageReadStore pages = file.readRowGroup(groups.remove());
    ColumnReadStoreImpl readers =
        new ColumnReadStoreImpl(
            pages,
            new DummyRecordConverter(schema).getRootConverter(),
            schema,
            file.getFileMetaData().getCreatedBy());
    for (Cursor cursor : cursors) {
      cursor.values = readers.getColumnReader(cursor.column);
      cursor.valuesLeft = pages.getPageReader(cursor.column).getTotalValueCount();
    }
    rowsLeft = pages.getRowCount();
    return true;
  }

  /** Where the reading of one column stands. */
  private static final class Cursor {
    private final ColumnDescriptor column;
    private final ParquetColumn.Copier copier;
    private final int cell;
    private @Nullable ColumnReader values;
    private long valuesLeft;

    Cursor(ColumnDescriptor column, ParquetColumn.Copier copier, int cell) {
      this.column = column;
      this.copier = copier;
      this.cell = cell;
    }

    void copyRow(TypedCells cells) throws IOException {
      ColumnReader reader = requireNonNull(values);
      if (valuesLeft == 0) {
        throw new IOException("a column has fewer values than there are rows");
      }
      do {
        if (reader.getCurrentDefinitionLevel() == column.getMaxDefinitionLevel()) {
          copier.copy(reader, cells, cell);
        }
        reader.consume();
      } while (--valuesLeft > 0 && reader.getCurrentRepetitionLevel() > 0);
    }
  }

  /** Lets Parquet read from a stream that is open already. */
  private record OpenFile(FSDataInputStream in, long length) implements InputFile {
    @Override
    public long getLength() {
      return length;
    }

    @Override
    public SeekableInputStream newStream() {
      return new DelegatingSeekableInputStream(in) {
        @Override
        public long getPos() throws IOException {
          return in.getPos();
        }

        @Override
        public void seek(long position) throws IOException {
          if (position < 0 || position > length) {
            throw new IOException("it points to a place outside itself");
          }
          in.seek(position);
        }
      };
    }

    @Override
    public String toString() {
      return "it";
    }
  }
}
