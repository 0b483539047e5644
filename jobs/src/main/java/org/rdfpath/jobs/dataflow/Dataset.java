package org.rdfpath.jobs.dataflow;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;

/** The output of a stage: its tasks' parts, in the order of the tasks. None is empty. */
public record Dataset<T>(RecordType<T> type, List<Part<T>> parts) implements Serializable {
  private static final int SAMPLE_SIZE = 1 << 16;

  public long rows() {
    long rows = 0;
    for (Part<T> part : parts) {
      rows += part.rows();
    }
    return rows;
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** The records of several datasets of one type, in turn. */
  public static <T> Dataset<T> concat(RecordType<T> type, List<Dataset<T>> datasets) {
    List<Part<T>> parts = new ArrayList<>();
    for (Dataset<T> dataset : datasets) {
      parts.addAll(dataset.parts());
    }
    return new Dataset<>(type, parts);
  }

  /** Whether this has the very parts of those datasets, and no others. */
  boolean consistsOf(List<Dataset<?>> datasets) {
    Set<Part<?>> theirs = Collections.newSetFromMap(new IdentityHashMap<>());
    datasets.forEach(dataset -> theirs.addAll(dataset.parts()));
    return theirs.size() == parts.size() && theirs.containsAll(parts);
  }

  /** The records from row {@code offset} on: {@code limit} of them, or all if there are fewer. */
  public Source<T> range(long offset, long limit) {
    return Source.ofRanges(
        Math.max(0, Math.min(limit, rows() - offset)),
        (from, to, task, out) -> read(offset + from, offset + to, task.conf(), out));
  }

  /** Streams every record to the caller. */
  public void forEach(Configuration conf, Sink<T> out) throws IOException {
    read(0, rows(), conf, out);
  }

  /** Streams the records of a range of rows to the caller. */
  public void read(long from, long to, Configuration conf, Sink<T> out) throws IOException {
    try (DatasetCursor<T> cursor = new DatasetCursor<>(this, conf)) {
      cursor.seekRow(from);
      for (long row = from; row < to; row++) {
        out.accept(requireNonNull(cursor.next()));
      }
    }
  }

  /** Records from about evenly spaced rows; nothing is read for it. */
  public List<T> sample() {
    long stride = Math.max(1, rows() / SAMPLE_SIZE);
    List<T> sample = new ArrayList<>();
    long stretch = 0;
    long before = 0;
    for (Part<T> part : parts) {
      for (; rowWithin(stretch, stride) - before < part.rows(); stretch++) {
        sample.add(type.abridge(part.mark(part.markOfRow(rowWithin(stretch, stride) - before))));
      }
      before += part.rows();
    }
    return sample;
  }

  /**
   * The row to sample within the nth of some equal runs of rows. It varies from run to run, because
   * records often repeat a pattern, such as a path's first, second and third term, and rows at a
   * fixed distance would all be of one kind.
   */
  public static long rowWithin(long stretch, long stride) {
    return stretch * stride + Math.floorMod(HashCommon.murmurHash3(stretch), stride);
  }
}
