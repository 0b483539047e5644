package org.rdfpath.jobs.dataflow;

import java.io.IOException;
import java.util.PriorityQueue;

/**
 * Passes on the first {@code limit} records of its task by some order, in any order; more only if
 * they outgrow its buffer.
 */
public record KeepFirst<T>(RecordType<T> type, Order<T> order, int limit)
    implements Operator<T, T> {
  /** The largest limit that is worth a task's memory. */
  public static final int MAX_LIMIT = 20_000;

  @Override
  public Sink<T> open(Task task, Sink<T> out) {
    PriorityQueue<T> worstFirst = new PriorityQueue<>(order.reversed());
    return new Sink<>() {
      private long bytes;

      @Override
      public void accept(T record) throws IOException {
        if (worstFirst.size() < limit
            || (limit > 0 && order.compare(record, worstFirst.element()) < 0)) {
          worstFirst.add(record);
          bytes += type.bytes(record);
          if (worstFirst.size() > limit) {
            bytes -= type.bytes(worstFirst.remove());
          }
        }
        if (bytes > task.bufferBytes()) {
          finish();
        }
      }

      @Override
      public void finish() throws IOException {
        for (T record : worstFirst) {
          out.accept(record);
        }
        worstFirst.clear();
        bytes = 0;
      }
    };
  }
}
