package org.rdfpath.jobs.load.table.typed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.fs.FSDataInputStream;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.load.text.StoredBytes;

/**
 * Reads the rows of a Parquet or Avro file. A damaged file gives an {@link InputError}, and a
 * failure of the file system an {@link UncheckedIOException}.
 */
public final class TypedRows {
  /** The formats whose columns have types. */
  public enum Format {
    PARQUET("Parquet"),
    AVRO("Avro");

    private final String title;

    Format(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  private final Format format;
  private final RowFile file;
  private final Map<Integer, ByteBuffer> constants = new HashMap<>();

  /** Reads the file's schema. The caller closes the stream, which must be {@link StoredBytes}. */
  public TypedRows(Format format, FSDataInputStream in, long length) {
    this.format = format;
    this.file =
        guarded(
            format,
            () ->
                format == Format.PARQUET ? new ParquetRows(in, length) : new AvroRows(in, length));
    Set<String> names = new HashSet<>();
    for (Field field : file.fields()) {
      if (!names.add(field.name())) {
        throw InputError.ofFile("two columns are called " + field.name());
      }
    }
  }

  public List<Field> fields() {
    return file.fields();
  }

  /** How many rows the file has, if it says. */
  public OptionalLong rows() {
    return file.rows();
  }

  /** The places, in order, at which the file can be cut; none if it can be cut anywhere. */
  public List<Long> cuts() {
    return file.cuts();
  }

  /**
   * Chooses the rows of the blocks that begin within a range of the file.
   *
   * @param table the table's columns, which this file may have in another order
   * @param wanted which of those to read
   * @param folders the values of those that the names of folders give
   */
  public void select(
      List<Field> table, IntPredicate wanted, Map<String, String> folders, long start, long end) {
    Map<String, Integer> columns = new HashMap<>();
    for (int i = 0; i < table.size(); i++) {
      Field field = table.get(i);
      String constant = folders.get(field.name());
      if (field.type() != Field.Type.FOLDER && wanted.test(i)) {
        columns.put(field.name(), i);
      } else if (constant != null && !constant.isEmpty() && wanted.test(i)) {
        constants.put(i, ByteBuffer.wrap(constant.getBytes(UTF_8)));
      }
    }
    guarded(
        format,
        () -> {
          file.select(columns, start, end);
          return file;
        });
  }

  /** Moves the cells to the next row; false if there is none. */
  public boolean next(TypedCells cells) {
    cells.clear();
    if (!constants.isEmpty()) {
      constants.forEach(cells::add);
    }
    try {
      return file.next(cells);
    } catch (IOException | RuntimeException e) {
      throw failure(format, e);
    }
  }

  private static <T> T guarded(Format format, IOSupplier<T> reading) {
    try {
      return reading.get();
    } catch (IOException | RuntimeException e) {
      throw failure(format, e);
    }
  }

  /** The libraries throw all sorts of exceptions at damaged data, and wrap those of ours. */
  private static RuntimeException failure(Format format, Exception thrown) {
    Throwable root = thrown;
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputError
          || cause instanceof UncheckedIOException
          || cause instanceof CancellationException) {
        return (RuntimeException) cause;
      }
      root = cause;
    }
    return InputError.ofFile(
        "the "
            + format.title()
            + " file is damaged ("
            + Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName())
            + ")");
  }
}
