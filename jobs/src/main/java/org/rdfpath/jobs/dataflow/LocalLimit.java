package org.rdfpath.jobs.dataflow;

import java.io.IOException;

/**
 * A limit within each task: it passes on the task's first {@code rows} records, and then stops the
 * task by {@link LimitReached}. Several tasks together may pass on more.
 */
public record LocalLimit<T>(long rows) implements Operator<T, T> {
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
