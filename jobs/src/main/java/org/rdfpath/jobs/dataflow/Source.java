package org.rdfpath.jobs.dataflow;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** The input of a stage: records that can be cut into {@link Split}s, one for each task. */
public interface Source<T> {

  /** About how many records there are. */
  long rows();

  /** About {@code shares} splits that together hold every record once, in order. */
  List<Split<T>> splits(int shares);

  /** Reads a range of numbered records. */
  @FunctionalInterface
  interface RangeReader<T> extends Serializable {
    void read(long from, long to, Task task, Sink<T> out) throws IOException;
  }

  /** A source of {@code rows} numbered records, which can be cut anywhere. */
  static <T> Source<T> ofRanges(long rows, RangeReader<T> reader) {
    return new Source<>() {
      @Override
      public long rows() {
        return rows;
      }

      @Override
      public List<Split<T>> splits(int shares) {
        long size = (rows + shares - 1) / shares;
        List<Split<T>> splits = new ArrayList<>();
        for (long from = 0; from < rows; from += size) {
          splits.add(new Range<>(reader, from, Math.min(rows, from + size)));
        }
        return splits;
      }
    };
  }

  /** A few records that the client knows. */
  static <T> Source<T> of(List<T> records) {
    return new Listed<>(List.copyOf(records));
  }

  /** Records that the client holds, and that reach tasks within their splits. */
  record Listed<T>(List<T> records) implements Source<T>, RangeReader<T> {
    @Override
    public long rows() {
      return records.size();
    }

    @Override
    public List<Split<T>> splits(int shares) {
      return ofRanges(rows(), this).splits(shares);
    }

    @Override
    public void read(long from, long to, Task task, Sink<T> out) throws IOException {
      for (T record : records.subList((int) from, (int) to)) {
        out.accept(record);
      }
    }
  }

  /** One range of a source of numbered records. */
  record Range<T>(RangeReader<T> reader, long from, long to) implements Split<T> {
    @Override
    public void read(Task task, Sink<T> out) throws IOException {
      reader.read(
          from,
          to,
          task,
          out.counting(
              records -> {
                task.countInput(records);
                task.advance(records);
              }));
    }

    @Override
    public long size() {
      return to - from;
    }
  }

  /** This source's records after an operator. */
  default <O> Source<O> through(Operator<T, O> operator) {
    Source<T> source = this;
    return new Source<>() {
      @Override
      public long rows() {
        return source.rows();
      }

      @Override
      public List<Split<O>> splits(int shares) {
        List<Split<O>> splits = new ArrayList<>();
        for (Split<T> split : source.splits(shares)) {
          splits.add(split.through(operator));
        }
        return splits;
      }
    };
  }

  /** The records of several sources in turn. Small ones share a task. */
  static <T> Source<T> concat(List<Source<T>> sources) {
    return sources.size() == 1 ? sources.get(0) : new Concatenation<>(List.copyOf(sources));
  }
}
