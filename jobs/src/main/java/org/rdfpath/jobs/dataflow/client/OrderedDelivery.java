package org.rdfpath.jobs.dataflow.client;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.runtime.Failures;

/**
 * Lets several tasks compute an answer at once, and still prints it in order. The first task's
 * records go straight to the sink, on its thread. Each other task fills a buffer and then waits,
 * until the tasks before it have finished and that thread takes its records too.
 */
final class OrderedDelivery<T> {
  private static final long BATCH_BYTES = 256 << 10;
  private static final long POLL_MILLIS = 20;

  private final RecordType<T> type;
  private final Sink<T> out;
  private final List<ClientTask> tasks;

  /** For each task after the first. An empty batch marks its end. */
  private final List<BlockingQueue<List<T>>> queues = new ArrayList<>();

  OrderedDelivery(RecordType<T> type, Sink<T> out, List<ClientTask> tasks, long bufferBytes) {
    this.type = type;
    this.out = out;
    this.tasks = tasks;
    for (int i = 1; i < tasks.size(); i++) {
      queues.add(
          new LinkedBlockingQueue<>(
              (int) Math.min(Integer.MAX_VALUE, 1 + bufferBytes / BATCH_BYTES)));
    }
  }

  Sink<T> sinkOf(int task) {
    return task == 0
        ? Sink.closing(out, this::passOnTheOthers)
        : new Ahead(tasks.get(task), queues.get(task - 1));
  }

  private void passOnTheOthers() throws IOException {
    for (BlockingQueue<List<T>> queue : queues) {
      for (List<T> batch = take(queue); !batch.isEmpty(); batch = take(queue)) {
        for (T record : batch) {
          out.accept(record);
        }
      }
    }
  }

  private List<T> take(BlockingQueue<List<T>> queue) {
    try {
      List<T> batch = null;
      while (batch == null) {
        tasks.get(0).heartbeat();
        batch = queue.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
      return batch;
    } catch (InterruptedException e) {
      throw Failures.interrupted();
    }
  }

  private final class Ahead implements Sink<T> {
    private final ClientTask task;
    private final BlockingQueue<List<T>> queue;
    private List<T> batch = new ArrayList<>();
    private long bytes;

    Ahead(ClientTask task, BlockingQueue<List<T>> queue) {
      this.task = task;
      this.queue = queue;
    }

    @Override
    public void accept(T record) {
      batch.add(record);
      bytes += type.bytes(record);
      if (bytes >= BATCH_BYTES) {
        hand();
      }
    }

    @Override
    public void finish() {
      if (!batch.isEmpty()) {
        hand();
      }
      hand();
    }

    private void hand() {
      try {
        while (!queue.offer(batch, POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          task.heartbeat();
        }
      } catch (InterruptedException e) {
        throw Failures.interrupted();
      }
      batch = new ArrayList<>();
      bytes = 0;
    }
  }
}
