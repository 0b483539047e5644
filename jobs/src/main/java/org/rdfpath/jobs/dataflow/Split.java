package org.rdfpath.jobs.dataflow;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/** One task's share of a source. */
@FunctionalInterface
public interface Split<T> extends Serializable {

  /** Sends every record to {@code out}, without finishing it. */
  void read(Task task, Sink<T> out) throws IOException;

  /** How far reading it will {@link Task#advance} its task; 0 if that is unknown. */
  default long size() {
    return 0;
  }

  /** The machines that hold this data, if any are known. */
  default List<String> hosts() {
    return List.of();
  }

  /** This split's records after an operator. */
  default <O> Split<O> through(Operator<T, O> operator) {
    return new Through<>(this, operator);
  }

  /** A split and the operator that its records pass. */
  record Through<I, O>(Split<I> split, Operator<I, O> operator) implements Split<O> {
    @Override
    public void read(Task task, Sink<O> out) throws IOException {
      Sink<I> in = operator.open(task, out);
      LimitReached.absorb(() -> split.read(task, in));
      LimitReached.absorb(in::finish);
    }

    @Override
    public long size() {
      return split.size();
    }

    @Override
    public List<String> hosts() {
      return split.hosts();
    }
  }

  /** Several splits, read by one task in turn. */
  record Sequence<T>(List<Split<T>> splits) implements Split<T> {
    @Override
    public void read(Task task, Sink<T> out) throws IOException {
      for (Split<T> split : splits) {
        split.read(task, out);
      }
    }

    @Override
    public long size() {
      return splits.stream().mapToLong(Split::size).sum();
    }

    @Override
    public List<String> hosts() {
      return splits.isEmpty() ? List.of() : splits.get(0).hosts();
    }
  }
}
