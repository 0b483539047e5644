package org.rdfpath.jobs.dataflow.mapreduce;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.LocalJobRunner;
import org.apache.hadoop.mapreduce.Counters;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.JobStatus;
import org.apache.hadoop.mapreduce.JobSubmissionFiles;
import org.apache.hadoop.mapreduce.MRConfig;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.split.JobSplitWriter;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.dataflow.runtime.StageContext;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.fs.HadoopUser;
import org.rdfpath.store.fs.PlainLocalFileSystem;
import org.rdfpath.store.fs.Retries;

/**
 * Runs jobs in this process with Hadoop's local runner, tuned for short jobs. Its tasks share the
 * client's open store, and hand back their failures, which that runner would only log.
 */
public final class EmbeddedHost extends JobHost {
  private static final String KEY = "rdfpath.job.host";
  private static final long POLL_MILLIS = 2;
  private static final int REPORT_MILLIS = 100;
  private static final int SHUFFLED_RECORD_BYTES = 32;
  private static final Map<String, EmbeddedHost> RUNNING = new ConcurrentHashMap<>();
  private static final AtomicLong IDS = new AtomicLong();

  private final String id = Long.toString(IDS.incrementAndGet());
  private final double shuffledRows;

  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private @Nullable LocalJobRunner runner;
  private volatile @Nullable Job job;
  private volatile @Nullable Throwable logged;

  EmbeddedHost(StageContext context, double shuffledRows) {
    super(context, POLL_MILLIS);
    this.shuffledRows = shuffledRows;
  }

  /** The host of a task's job, if the task runs in the client's process. */
  static Optional<EmbeddedHost> of(Configuration taskConf) {
    return Optional.ofNullable(RUNNING.get(taskConf.get(KEY, "")));
  }

  /** The settings by which a task reads and writes: the client's, if it is in this process. */
  static Configuration settings(Configuration taskConf) {
    return of(taskConf).map(host -> host.context.conf()).orElse(taskConf);
  }

  @Override
  Job newJob() throws IOException {
    // Only a JobConf has loaded the site files of MapReduce.
    Configuration all =
        context.conf() instanceof JobConf given ? given : new JobConf(context.conf());
    Sizing sizing = new Sizing(all);
    Configuration conf = new Configuration(false);
    conf.setClassLoader(all.getClassLoader());
    // Hadoop writes the settings to XML twice, and copies them for each task, so the defaults are
    // left out. The runner needs only the local disk, since our tasks read by the client's
    // settings.
    for (Map.Entry<String, String> setting : all) {
      String key = setting.getKey();
      if (sizing.isConfigured(key)
          && !key.startsWith("yarn.")
          && !key.startsWith("mapreduce.jobhistory.")) {
        conf.set(key, setting.getValue());
      }
    }
    conf.set(FileSystem.FS_DEFAULT_NAME_KEY, FileSystem.DEFAULT_FS);
    conf.set(MRConfig.FRAMEWORK_NAME, MRConfig.LOCAL_FRAMEWORK_NAME);
    conf.setIfUnset(MRConfig.LOCAL_DIR, "${hadoop.tmp.dir}/mapred/local");
    conf.set(MRJobConfig.USER_NAME, HadoopUser.logIn());
    conf.set(KEY, id);
    conf.setInt(MRJobConfig.TASK_PROGRESS_REPORT_INTERVAL, REPORT_MILLIS);

    int tasks = sizing.embeddedTasks();
    long taskHeap = sizing.heap() / tasks;
    long sortBytes =
        (long)
            Math.min(
                shuffledRows * SHUFFLED_RECORD_BYTES, (double) Math.min(taskHeap / 8, 128 << 20));
    String folder = context.scratch().forEmbeddedRunner();
    Map<String, Object> tuning =
        Map.of(
            FileSystems.LOCAL_IMPLEMENTATION,
            PlainLocalFileSystem.class.getName(),
            "fs.file.impl.disable.cache",
            true,
            "hadoop.tmp.dir",
            folder,
            "mapreduce.jobtracker.staging.root.dir",
            folder + "/staging",
            LocalJobRunner.LOCAL_MAX_MAPS,
            tasks,
            LocalJobRunner.LOCAL_MAX_REDUCES,
            tasks,
            MRJobConfig.IO_SORT_MB,
            2 + (sortBytes >> 20),
            MRJobConfig.IO_SORT_FACTOR,
            64,
            MRJobConfig.REDUCE_MEMORY_TOTAL_BYTES,
            Math.min(taskHeap / 4, 1 << 30),
            "io.file.buffer.size",
            1 << 16);
    tuning.forEach(
        (key, value) -> {
          if (!sizing.isConfigured(key)) {
            conf.set(key, value.toString());
          }
        });
    return Job.getInstance(conf);
  }

  /**
   * Hands the job's settings and splits to the runner. {@link Job#submit} would do the same, but
   * first looks up this machine's name, and fails where that does not resolve, as in many
   * containers.
   */
  @Override
  void submit(Job submitted, String stage) throws IOException {
    JobConf conf = (JobConf) submitted.getConfiguration();
    LocalJobRunner local = new LocalJobRunner((Configuration) conf);
    // The runner draws the random part of its jobs' ids when it is asked for this folder.
    Path folder = new Path(local.getStagingAreaDir());
    submitted.setJobID(local.getNewJobID());
    List<InputSplit> splits = new StageInputFormat().getSplits(submitted);
    conf.setNumMapTasks(splits.size());
    conf.setUseNewMapper(true);
    conf.setUseNewReducer(true);
    FileSystem fs = folder.getFileSystem(conf);
    fs.mkdirs(folder, JobSubmissionFiles.JOB_DIR_PERMISSION);
    try {
      JobSplitWriter.createSplitFiles(folder, conf, fs, splits);
    } catch (InterruptedException e) {
      throw Failures.interrupted();
    }
    try (OutputStream out = fs.create(JobSubmissionFiles.getJobConfPath(folder))) {
      conf.writeXml(out);
    }
    job = submitted;
    runner = local;
    RUNNING.put(id, this);
    local.submitJob(submitted.getJobID(), folder.toString(), submitted.getCredentials());
  }

  @Override
  JobStatus statusOf(Job running) {
    return requireNonNull(runner).getJobStatus(running.getJobID());
  }

  @Override
  Counters countersOf(Job running) {
    return requireNonNull(runner).getJobCounters(running.getJobID());
  }

  /** Stops a task whose job has failed or is cancelled. */
  void checkNotDoomed() {
    if (failure.get() != null) {
      throw new CancellationException();
    }
  }

  void fail(Throwable cause) {
    failure.compareAndSet(null, cause);
  }

  /** Killing a local job would not wait for its tasks; failing them does. */
  @Override
  void stop(Job running) throws InterruptedException {
    fail(new CancellationException());
    while (!statusOf(running).isJobComplete()) {
      Thread.sleep(POLL_MILLIS);
    }
  }

  @Override
  RuntimeException failure(Job failed, JobStatus status, String stage) throws InterruptedException {
    // The runner logs a failure outside our code just after it has marked the job as failed.
    for (int wait = 0; wait < 500 && failure.get() == null && logged == null; wait++) {
      Thread.sleep(POLL_MILLIS);
    }
    Throwable cause = failure.get() != null ? failure.get() : logged;
    if (cause == null) {
      return new RunFailedException(stage + " failed; Hadoop's log has the cause");
    }
    // The local runner tries no task again, so the engine must.
    return Retries.mayPass(cause)
        ? new UncheckedIOException(new IOException(cause))
        : Failures.of(stage, cause);
  }

  @Override
  void leave(Job over) {
    RUNNING.remove(id);
  }

  /**
   * Hears why a job failed outside our own code. The local runner only logs that, with the job's id
   * as the message, so whoever owns the process's logging may pass it on.
   */
  public static void logged(String message, Throwable cause) {
    for (EmbeddedHost host : RUNNING.values()) {
      Job job = host.job;
      if (job != null && String.valueOf(job.getJobID()).equals(message)) {
        host.logged = cause;
      }
    }
  }
}
