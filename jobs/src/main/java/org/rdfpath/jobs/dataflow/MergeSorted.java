package org.rdfpath.jobs.dataflow;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Sort-based aggregation. The records of a group arrive next to each other, as they do after a
 * shuffle, so it holds only the current group and passes on exactly one record for each.
 */
public record MergeSorted<T>(Combine.Rule<T> rule) implements Operator<T, T> {
  @Override
  public Sink<T> open(Task task, Sink<T> out) {
    return new Sink<>() {
      private @Nullable T held;

      @Override
      public void accept(T record) throws IOException {
        if (held != null && rule.sameGroup(held, record)) {
          held = rule.merge(held, record);
        } else {
          finish();
          held = record;
        }
      }

      @Override
      public void finish() throws IOException {
        if (held != null) {
          out.accept(held);
        }
      }
    };
  }
}
