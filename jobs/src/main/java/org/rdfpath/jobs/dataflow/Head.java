package org.rdfpath.jobs.dataflow;

import java.io.IOException;

/** Passes on the first {@code rows} records of each task, and then stops it. */
public record Head<T>(long rows) implements Operator<T, T> {
  @Override
  public Sink<T> open(Task task, Sink<T> out) {
    return new Sink<>() {
      private long passed;

      @Override
      public void accept(T record) throws IOException {
        if (passed < rows) {
          passed++;
          out.accept(record);
        }
        if (passed == rows) {
          throw new LimitReached();
        }
      }
    };
  }
}
