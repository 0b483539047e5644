package org.rdfpath.jobs.dataflow.mapreduce;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.mapreduce.Counters;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.JobStatus;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.jobs.dataflow.runtime.StageContext;
import org.rdfpath.store.error.RunFailedException;

/** Where jobs run: in this process, or on a cluster. */
abstract class JobHost {
  /** How long a cluster may leave every question unanswered, as while its masters fail over. */
  private static final Duration MAX_SILENCE = Duration.ofMinutes(10);

  /** Asking for the counters costs more than asking for the state. */
  private static final int COUNTERS_MILLIS = 100;

  /** The pause between questions grows with a job's age, to this share of it, up to a bound. */
  private static final int PAUSES_PER_AGE = 32;

  private static final int LONG_PAUSE_MILLIS = 25;

  final StageContext context;
  private final long pollMillis;

  /** Hears how a running job gets on, and may throw to stop it. */
  interface Watcher {
    void update(float mapProgress, Counters counters);
  }

  JobHost(StageContext context, long pollMillis) {
    this.context = context;
    this.pollMillis = pollMillis;
  }

  /** A job with the user's settings, made to fit this host. */
  abstract Job newJob() throws IOException;

  abstract void submit(Job job, String stage)
      throws IOException, InterruptedException, ClassNotFoundException;

  abstract JobStatus statusOf(Job job) throws IOException, InterruptedException;

  abstract @Nullable Counters countersOf(Job job) throws IOException;

  /** Stops the job, and returns when its tasks write no more. */
  abstract void stop(Job job) throws IOException, InterruptedException;

  /** Why the job failed. */
  abstract RuntimeException failure(Job job, JobStatus status, String stage)
      throws InterruptedException;

  /** Called when the job is over, however it ended. */
  abstract void leave(Job job);

  /** Runs a job to its successful end, and returns its counters. */
  final Counters complete(Job job, String stage, Watcher watcher) throws IOException {
    try {
      submit(job, stage);
      JobStatus status = await(job, stage, watcher);
      if (status.getState() != JobStatus.State.SUCCEEDED) {
        context.checkNotCancelled();
        throw failure(job, status, stage);
      }
      Counters counters = counters(job);
      watcher.update(1, counters);
      return counters;
    } catch (InterruptedException e) {
      throw Failures.interrupted();
    } catch (ClassNotFoundException e) {
      throw new RunFailedException("the job's jar lacks " + e.getMessage(), e);
    } finally {
      leave(job);
    }
  }

  private JobStatus await(Job job, String stage, Watcher watcher) throws InterruptedException {
    long start = System.nanoTime();
    long countersPause = Math.max(4 * pollMillis, COUNTERS_MILLIS);
    long countersDue = countersPause;
    try {
      while (true) {
        long age = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        JobStatus status = status(job, stage);
        if (status.isJobComplete()) {
          return status;
        } else if (age >= countersDue) {
          countersDue = age + countersPause;
          watcher.update(status.getMapProgress(), counters(job));
        }
        Thread.sleep(Math.max(pollMillis, Math.min(age / PAUSES_PER_AGE, LONG_PAUSE_MILLIS)));
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      try {
        stop(job);
      } catch (IOException notStopped) {
        context
            .monitor()
            .notice("cannot stop " + job.getJobID() + ": " + Failures.cause(notStopped));
      }
      throw e;
    }
  }

  /** Asks until there is an answer: a job can be healthy though the way to it is not. */
  private JobStatus status(Job job, String stage) throws InterruptedException {
    long start = System.nanoTime();
    while (true) {
      context.checkNotCancelled();
      try {
        return statusOf(job);
      } catch (IOException | RuntimeException e) {
        if (System.nanoTime() - start > MAX_SILENCE.toNanos()) {
          throw new RunFailedException(
              stage
                  + " failed: no word of "
                  + job.getJobID()
                  + " for "
                  + MAX_SILENCE.toMinutes()
                  + " minutes ("
                  + Failures.cause(e)
                  + ")",
              e);
        }
      }
      Thread.sleep(pollMillis);
    }
  }

  /** No result depends on the counters, and without a history server they end with the job. */
  private Counters counters(Job job) {
    try {
      return Objects.requireNonNullElseGet(countersOf(job), Counters::new);
    } catch (IOException | RuntimeException unavailable) {
      return new Counters();
    }
  }
}
