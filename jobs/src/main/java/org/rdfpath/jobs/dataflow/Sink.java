package org.rdfpath.jobs.dataflow;

import java.io.Closeable;
import java.io.IOException;

/** Takes records one at a time. */
@FunctionalInterface
public interface Sink<T> {
  void accept(T record) throws IOException;

  /** Called once after the last record, to pass on what is held back. It finishes no other sink. */
  default void finish() throws IOException {}

  /** A sink like {@code sink}, which closes something once it has finished. */
  static <T> Sink<T> closing(Sink<T> sink, Closeable resource) {
    return new Sink<>() {
      @Override
      public void accept(T record) throws IOException {
        sink.accept(record);
      }

      @Override
      public void finish() throws IOException {
        sink.finish();
        resource.close();
      }
    };
  }

  /** This sink, for a producer that must not finish it. */
  default Sink<T> withoutFinish() {
    return record -> accept(record);
  }
}
