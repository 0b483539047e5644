package org.rdfpath.jobs.dataflow;

import java.io.IOException;
import java.util.PriorityQueue;

/**
 * Top-N by a heap. Under a sort with a limit, no task needs to pass on more than its own {@code
 * limit} first records, so the sort that follows gets little input.
 *
 * <p>The records leave unsorted. If they outgrow the task's buffer it passes them on and starts
 * again, which gives the sort more input but changes no result.
 */
public record TopN<T>(RecordType<T> type, Order<T> order, int limit) implements Operator<T, T> {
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
