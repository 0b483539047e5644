package org.rdfpath.jobs.dataflow;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The receiving end of an operator. Records are pushed into it, one at a time or in a list, and
 * {@code finish} says that no more will come.
 */
@FunctionalInterface
public interface Sink<T> {
  void accept(T record) throws IOException;

  /**
   * Takes the records of a list that is not empty, and is valid only during the call. The list may
   * be a view of arrays, which a sink that knows them reads without making the records.
   */
  default void acceptAll(List<T> records) throws IOException {
    for (int i = 0, size = records.size(); i < size; i++) {
      accept(records.get(i));
    }
  }

  /** Called once after the last record, to pass on what is held back. It finishes no other sink. */
  default void finish() throws IOException {}

  /** A sink like {@code sink}, which closes something once it has finished. */
  static <T> Sink<T> closing(Sink<T> sink, Closeable resource) {
    return sink.finishingBy(
        () -> {
          sink.finish();
          resource.close();
        });
  }

  /** This sink, for a producer that must not finish it. */
  default Sink<T> withoutFinish() {
    return finishingBy(() -> {});
  }

  /** This sink with something else in place of its {@link #finish}. */
  default Sink<T> finishingBy(Closeable end) {
    Sink<T> sink = this;
    return new Sink<>() {
      @Override
      public void accept(T record) throws IOException {
        sink.accept(record);
      }

      @Override
      public void acceptAll(List<T> records) throws IOException {
        sink.acceptAll(records);
      }

      @Override
      public void finish() throws IOException {
        end.close();
      }

      // Operators nest deeply, and a record should not pass a wrapper for each.
      @Override
      public Sink<T> finishingBy(Closeable other) {
        return sink.finishingBy(other);
      }
    };
  }

  /** This sink, for a producer that must not finish it, with the records counted beforehand. */
  default Sink<T> counting(IntConsumer counter) {
    Sink<T> sink = this;
    return new Sink<>() {
      @Override
      public void accept(T record) throws IOException {
        counter.accept(1);
        sink.accept(record);
      }

      @Override
      public void acceptAll(List<T> records) throws IOException {
        counter.accept(records.size());
        sink.acceptAll(records);
      }
    };
  }
}
