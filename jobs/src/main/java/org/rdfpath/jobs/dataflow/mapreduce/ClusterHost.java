package org.rdfpath.jobs.dataflow.mapreduce;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.Counters;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.JobStatus;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.TaskCompletionEvent;
import org.apache.hadoop.mapreduce.security.TokenCache;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.dataflow.runtime.StageContext;

/** Runs jobs on the cluster that the configuration names, with the cluster's own settings. */
final class ClusterHost extends JobHost {
  private static final long POLL_MILLIS = 250;
  private static final int EVENT_PAGE = 100;
  private static final int UBER_SORT_MB = 16;

  private final boolean uber;
  private final Collection<Path> fileSystems;
  private boolean failedAsUber;

  /**
   * A host for one job.
   *
   * @param uber whether the job should run within its application master, without more containers
   * @param fileSystems a path on each file system that its tasks use
   */
  ClusterHost(StageContext context, boolean uber, Collection<Path> fileSystems) {
    super(context, POLL_MILLIS);
    this.uber = uber;
    this.fileSystems = fileSystems;
  }

  @Override
  Job newJob() throws IOException {
    // A job shares the credentials of a JobConf, and its tokens are cancelled when it ends.
    Job job = Job.getInstance(new Configuration(context.conf()));
    if (context.conf() instanceof JobConf given) {
      job.getCredentials().addAll(given.getCredentials());
    }
    if (job.getJar() == null) {
      job.setJarByClass(ClusterHost.class);
    }
    Configuration conf = job.getConfiguration();
    Sizing sizing = new Sizing(conf);
    if (job.getCredentials().numberOfTokens() > 0) {
      // These came from whoever started us, as a scheduler does, and later jobs need them too.
      conf.setBoolean(MRJobConfig.JOB_CANCEL_DELEGATION_TOKEN, false);
    }
    JobClassPath.preferOwnAvro(conf);
    // Hadoop would judge by the lengths of our splits, which are only numbers.
    conf.setBoolean(MRJobConfig.JOB_UBERTASK_ENABLE, uber);
    if (uber) {
      fitIntoMaster(conf);
    } else if (!sizing.isConfigured(MRJobConfig.IO_SORT_MB)) {
      conf.setLong(
          MRJobConfig.IO_SORT_MB,
          Math.min(MRJobConfig.DEFAULT_IO_SORT_MB, (sizing.taskHeap() >> 20) / 5));
    }
    return job;
  }

  /**
   * Hadoop refuses uber mode if a task asks for more than the master has; a small one needs less.
   */
  private static void fitIntoMaster(Configuration conf) {
    int memory = conf.getInt(MRJobConfig.MR_AM_VMEM_MB, MRJobConfig.DEFAULT_MR_AM_VMEM_MB);
    conf.setInt(MRJobConfig.MAP_MEMORY_MB, memory);
    conf.setInt(MRJobConfig.REDUCE_MEMORY_MB, memory);
    conf.setInt(MRJobConfig.MAP_CPU_VCORES, 1);
    conf.setInt(MRJobConfig.REDUCE_CPU_VCORES, 1);
    conf.setInt(MRJobConfig.IO_SORT_MB, UBER_SORT_MB);
  }

  @Override
  void submit(Job job, String stage) throws InterruptedException, ClassNotFoundException {
    try {
      TokenCache.obtainTokensForNamenodes(
          job.getCredentials(), fileSystems.toArray(new Path[0]), job.getConfiguration());
      job.submit();
    } catch (IOException e) {
      // Hadoop's client has tried again where that could help.
      throw Failures.of(stage, e);
    }
  }

  @Override
  JobStatus statusOf(Job job) throws IOException, InterruptedException {
    return job.getStatus();
  }

  @Override
  @Nullable Counters countersOf(Job job) throws IOException {
    return job.getCounters();
  }

  @Override
  void stop(Job job) throws IOException {
    job.killJob();
  }

  /** Whether the job failed in uber mode, where Hadoop gives a task only one attempt. */
  boolean failedAsUber() {
    return failedAsUber;
  }

  @Override
  RuntimeException failure(Job job, JobStatus status, String stage) throws InterruptedException {
    failedAsUber = uber && status.getState() == JobStatus.State.FAILED;
    Deque<String> diagnostics = new ArrayDeque<>();
    diagnostics.push(
        job.getJobID() + " ended as " + status.getState() + ". " + status.getFailureInfo());
    try {
      addFailedAttempts(job, diagnostics);
    } catch (IOException | RuntimeException e) {
      diagnostics.add("its tasks' errors cannot be fetched: " + Failures.cause(e));
    }
    return Failures.fromDiagnostics(stage, String.join("\n", diagnostics));
  }

  private static void addFailedAttempts(Job job, Deque<String> diagnostics)
      throws IOException, InterruptedException {
    int from = 0;
    for (TaskCompletionEvent[] events = job.getTaskCompletionEvents(from, EVENT_PAGE);
        events.length > 0;
        events = job.getTaskCompletionEvents(from, EVENT_PAGE)) {
      from += events.length;
      for (TaskCompletionEvent event : events) {
        // The last failed attempt is the one that failed the job, so it goes first.
        if (event.getStatus() == TaskCompletionEvent.Status.FAILED
            || event.getStatus() == TaskCompletionEvent.Status.TIPFAILED) {
          diagnostics.push(String.join("\n", job.getTaskDiagnostics(event.getTaskAttemptId())));
        }
      }
    }
  }

  /** Each job has connections of its own, which a long-lived client would pile up. */
  @Override
  void leave(Job job) {
    IOUtils.closeQuietly((Closeable) job::close);
  }
}
