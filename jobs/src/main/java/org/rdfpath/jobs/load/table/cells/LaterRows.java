package org.rdfpath.jobs.load.table.cells;

import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;

/**
 * The rows after a table's sample, read only as far as they are asked for. A table that is sorted
 * by date may have thousands of rows before a 13th shows whether the day comes first.
 */
public final class LaterRows implements Iterator<List<String>> {
  /** The client reads these alone, in a few seconds. Beyond them the user must say. */
  private static final long MAX_BYTES = 128 << 20;

  private final Supplier<List<byte[]>> later;
  private final Dialect dialect;
  private final Charset charset;
  private List<byte[]> lines;
  private int line;
  private long bytes;

  /** The rows from one of the first lines on, and then those of the later lines. */
  public LaterRows(
      List<byte[]> first,
      int from,
      Supplier<List<byte[]>> later,
      Dialect dialect,
      Charset charset) {
    this.lines = first;
    this.line = from;
    this.later = later;
    this.dialect = dialect;
    this.charset = charset;
  }

  @Override
  public boolean hasNext() {
    if (line == lines.size()) {
      lines = later.get();
      line = 0;
    }
    return line < lines.size() && bytes < MAX_BYTES;
  }

  /** The next row's cells; none if only empty lines were left, or its quotes are wrong. */
  @Override
  public List<String> next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    List<SampleRow> one = SampleRow.of(lines, line, 1, dialect, charset);
    line = one.isEmpty() ? lines.size() : one.get(0).end();
    bytes += one.isEmpty() ? 0 : one.get(0).text().length();
    return one.isEmpty() ? List.of() : one.get(0).cells();
  }
}
