package org.rdfpath.jobs.library.algorithms;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.store.Store;

/**
 * What an algorithm that runs within one task has at hand: all cores, and a way to show progress.
 */
public final class TaskRun implements Closeable {
  /** The size of the task's split, in which its progress is counted. */
  static final long WHOLE = 1L << 50;

  private final Task task;
  private final int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable ExecutorService helpers;
  private long advanced;

  /** Something that the user should know, on its way to the client. */
  record Notice(String message) implements Serializable {}

  /** The work on one chunk of a range of numbers. */
  @FunctionalInterface
  public interface Chunk {
    /**
     * Does the numbers from {@code from} up to {@code to}, on a thread numbered below {@link
     * TaskRun#threads}.
     */
    void run(int thread, int from, int to);
  }

  public TaskRun(Task task) {
    this.task = task;
  }

  public Task task() {
    return task;
  }

  public Store store() {
    return task.store();
  }

  public int threads() {
    return threads;
  }

  /**
   * Cuts the numbers below {@code count} into chunks, and lets all cores take them in turn. The
   * chunks do not depend on the number of cores, so neither does a sum that is made chunk by chunk.
   * Thread 0 is the caller's, which stops all if the command is cancelled.
   */
  public void forEach(int count, int chunk, Chunk body) {
    AtomicLong next = new AtomicLong();
    List<Future<?>> others = new ArrayList<>();
    try {
      for (int i = 1; i < threads && (long) i * chunk < count; i++) {
        int thread = i;
        others.add(helpers().submit(() -> take(thread, next, count, chunk, body)));
      }
      take(0, next, count, chunk, body);
      for (Future<?> other : others) {
        await(other);
      }
    } finally {
      next.set(count);
    }
  }

  private void take(int thread, AtomicLong next, int count, int chunk, Chunk body) {
    for (long from = next.getAndAdd(chunk); from < count; from = next.getAndAdd(chunk)) {
      if (thread == 0) {
        tick();
      }
      body.run(thread, (int) from, (int) Math.min(count, from + chunk));
    }
  }

  private void await(Future<?> other) {
    while (true) {
      try {
        other.get(20, TimeUnit.MILLISECONDS);
        return;
      } catch (java.util.concurrent.TimeoutException stillRunning) {
        tick();
      } catch (InterruptedException e) {
        throw Failures.interrupted();
      } catch (java.util.concurrent.ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) requireNonNull(e.getCause());
      }
    }
  }

  private ExecutorService helpers() {
    if (helpers == null) {
      helpers =
          Executors.newFixedThreadPool(
              threads - 1,
              work -> {
                Thread thread = new Thread(work, "rdfpath-algorithm");
                thread.setDaemon(true);
                return thread;
              });
    }
    return helpers;
  }

  /**
   * Shows that the task is alive, and stops it if it is cancelled. It reads the clock, so call it
   * after some thousand steps and not after each. Only the task's own thread may call this, or what
   * follows.
   */
  public void tick() {
    task.tickNow();
  }

  /** Counts edges that were read on all cores, for the profile. */
  void countInput(long edges) {
    for (long left = edges; left > 0; left -= Integer.MAX_VALUE / 2) {
      task.countInput((int) Math.min(left, Integer.MAX_VALUE / 2));
    }
  }

  public void round(int number) {
    task.round(number);
    tick();
  }

  /** Says how much of all the work is done, from 0 to 1. */
  public void progress(double done) {
    long now = (long) (WHOLE * Math.max(0, Math.min(1, done)));
    task.advance(Math.max(0, now - advanced));
    advanced = Math.max(advanced, now);
    tick();
  }

  /** Tells the user something, once the task has ended. */
  public void notice(String message) {
    task.report(new Notice(message));
  }

  @Override
  public void close() {
    if (helpers != null) {
      helpers.shutdownNow();
    }
  }
}
