package org.rdfpath.jobs.dataflow.engine;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.store.error.RunFailedException;

/**
 * Turns a flow, which pushes its records, into an iterator, from which a reader pulls them. A
 * thread runs the last stage and stays a few batches ahead of the reader. Closing it before its end
 * cancels the engine.
 */
public final class RowStream<T> implements Iterator<T>, AutoCloseable {
  private static final int BATCH_BYTES = 256 << 10;
  private static final int BATCHES_AHEAD = 4;
  private static final long POLL_MILLIS = 50;

  private final Engine engine;
  private final BlockingQueue<List<T>> batches = new ArrayBlockingQueue<>(BATCHES_AHEAD);
  private final FutureTask<Boolean> production;
  private final Thread producer;
  private Iterator<T> batch = Collections.emptyIterator();
  private boolean ended;

  private RowStream(Engine engine, Flow<T> flow, RecordType<T> type) {
    this.engine = engine;
    this.production = new FutureTask<>(() -> produce(flow, type));
    this.producer = new Thread(production, "rdfpath-rows");
    producer.setDaemon(true);
  }

  public static <T> RowStream<T> of(Engine engine, Flow<T> flow, RecordType<T> type) {
    RowStream<T> stream = new RowStream<>(engine, flow, type);
    stream.producer.start();
    return stream;
  }

  /** An empty batch marks the end. */
  private boolean produce(Flow<T> flow, RecordType<T> type) throws IOException {
    List<T> open = new ArrayList<>();
    long[] bytes = {0};
    flow.deliver(
        record -> {
          open.add(record);
          bytes[0] += type.bytes(record);
          if (bytes[0] > BATCH_BYTES) {
            hand(List.copyOf(open));
            open.clear();
            bytes[0] = 0;
          }
        });
    if (!open.isEmpty()) {
      hand(open);
    }
    hand(List.of());
    return true;
  }

  private void hand(List<T> records) {
    try {
      while (!batches.offer(records, POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        engine.checkNotCancelled();
      }
    } catch (InterruptedException e) {
      throw Failures.interrupted();
    }
  }

  @Override
  public boolean hasNext() {
    await();
    return batch.hasNext();
  }

  /** Waits for the next record, or the end. It throws whatever the stage has failed with. */
  public void await() {
    try {
      while (!batch.hasNext() && !ended) {
        engine.checkNotCancelled();
        List<T> next = batches.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (next != null) {
          batch = next.iterator();
          ended = next.isEmpty();
        } else if (production.isDone()) {
          production.get();
        }
      }
    } catch (InterruptedException e) {
      throw Failures.interrupted();
    } catch (ExecutionException e) {
      Throwable cause = requireNonNull(e.getCause());
      throw cause instanceof RunFailedException known
          ? known
          : Failures.of("reading the result", cause);
    }
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return batch.next();
  }

  @Override
  public void close() {
    if (!ended) {
      engine.cancel();
    }
    Uninterruptibles.joinUninterruptibly(producer);
  }
}
