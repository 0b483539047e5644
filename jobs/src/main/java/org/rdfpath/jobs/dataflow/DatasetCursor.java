package org.rdfpath.jobs.dataflow;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * Reads a dataset's records in order. In a sorted dataset it can also seek forwards: it jumps to
 * the last mark before its target (see {@link Part}), and reads on from there.
 */
public final class DatasetCursor<T> implements Closeable {
  private final List<Part<T>> parts;
  private final Configuration conf;
  private int part;

  /** The row within the part that the reader delivers next. */
  private long row;

  private Part.@Nullable Reader<T> reader;
  private @Nullable T peeked;
  private @Nullable T lastProbe;

  public DatasetCursor(Dataset<T> dataset, Configuration conf) {
    this.parts = dataset.parts();
    this.conf = conf;
  }

  /** The record at this place, or null at the end. */
  public @Nullable T peek() throws IOException {
    if (peeked == null && part < parts.size()) {
      if (row == parts.get(part).rows()) {
        moveTo(part + 1, 0);
        return peek();
      }
      if (reader == null) {
        reader = parts.get(part).openAt(parts.get(part).markOfRow(row), conf);
      }
      peeked = reader.next();
      row++;
    }
    return peeked;
  }

  /** Takes the record at this place, or returns null at the end. */
  public @Nullable T next() throws IOException {
    T record = peek();
    peeked = null;
    return record;
  }

  /** The records from this place on. */
  public Iterator<T> iterator() {
    Supplier<@Nullable T> next =
        () -> {
          try {
            return next();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    return Stream.generate(next).takeWhile(Objects::nonNull).iterator();
  }

  void seekRow(long target) throws IOException {
    int inPart = 0;
    long rest = target;
    while (inPart < parts.size() && rest >= parts.get(inPart).rows()) {
      rest -= parts.get(inPart++).rows();
    }
    moveTo(inPart, inPart < parts.size() ? parts.get(inPart).markOfRow(rest) : 0);
    while (row < rest && part < parts.size()) {
      next();
    }
  }

  /** Moves to the first record whose group is not before the probe's, and returns it. */
  public @Nullable T seek(T probe, Order<T> order) throws IOException {
    if (lastProbe != null && order.compareGroups(probe, lastProbe) < 0) {
      moveTo(0, 0);
    }
    lastProbe = probe;
    if (peeked == null || order.compareGroups(peeked, probe) < 0) {
      skipByMarks(probe, order);
    }
    T record = peek();
    while (record != null && order.compareGroups(record, probe) < 0) {
      peeked = null;
      record = peek();
    }
    return record;
  }

  private void skipByMarks(T probe, Order<T> order) throws IOException {
    while (part + 1 < parts.size() && order.compareGroups(parts.get(part + 1).mark(0), probe) < 0) {
      moveTo(part + 1, 0);
    }
    if (part == parts.size() || row == parts.get(part).rows()) {
      return;
    }
    Part<T> current = parts.get(part);
    int mark = current.markOfRow(row);
    int step = 1;
    while (step > 0) {
      boolean before =
          mark + step < current.marks()
              && order.compareGroups(current.mark(mark + step), probe) < 0;
      mark += before ? step : 0;
      step = before ? step * 2 : step / 2;
    }
    if (current.rowOfMark(mark) > row) {
      moveTo(part, mark);
    }
  }

  private void moveTo(int newPart, int mark) throws IOException {
    close();
    part = newPart;
    row = newPart < parts.size() ? parts.get(newPart).rowOfMark(mark) : 0;
    peeked = null;
  }

  @Override
  public void close() throws IOException {
    if (reader != null) {
      reader.close();
      reader = null;
    }
  }
}
