package org.rdfpath.jobs.dataflow.runtime;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.MRConfig;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.TaskType;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;

/** How much the client takes on, and into how many tasks a job is cut. See docs/settings.md. */
public record Sizing(Configuration conf) {

  /** The records that are worth a task on a cluster. */
  public static final long TASK_ROWS = 8_000_000;

  private static final String DEFAULT_FILE = "-default.xml";
  private static final long MEGABYTE = 1 << 20;
  private static final int MAX_TASKS = 2000;
  private static final long HEAP_PER_EMBEDDED_TASK = 224 * MEGABYTE;

  /** The most records that a job in uber mode is expected to handle. */
  private static final long UBER_ROWS = 2_000_000;

  /** The records that are worth a thread of this process. */
  private static final long THREAD_ROWS = 100_000;

  /** Hadoop's own default bound. */
  private static final int UBER_MAPPERS = 9;

  /** Whether jobs run in this process, for want of a cluster. */
  public boolean isEmbedded() {
    return conf.get(MRConfig.FRAMEWORK_NAME, MRConfig.LOCAL_FRAMEWORK_NAME)
        .equals(MRConfig.LOCAL_FRAMEWORK_NAME);
  }

  /** A line for the user that says where jobs run. */
  public String whereJobsRun() {
    return isEmbedded()
        ? "Jobs run in this process, on Hadoop's local runner"
        : "Jobs run on "
            + conf.get(MRConfig.FRAMEWORK_NAME).toUpperCase(Locale.ROOT)
            + ", in the queue "
            + conf.get(MRJobConfig.QUEUE_NAME, "default");
  }

  /** The most records that a stage inside the client may be expected to handle. */
  public long clientRows() {
    return Setting.CLIENT_ROWS.in(conf, 20_000_000);
  }

  /** The most heap that the client's records may take. */
  public long clientBytes() {
    return Setting.CLIENT_BYTES.in(conf, Math.min(256 * MEGABYTE, heap() / 5));
  }

  public long bufferBytes() {
    long fitting =
        isEmbedded()
            ? Math.min(96 * MEGABYTE, heap() / (8L * embeddedTasks()))
            : Math.min(48 * MEGABYTE, taskHeap() / 16);
    return Setting.BUFFER_BYTES.in(conf, fitting);
  }

  /** How many tasks of an embedded job run at once. */
  public int embeddedTasks() {
    return (int)
        Math.max(
            1,
            Math.min(Runtime.getRuntime().availableProcessors(), heap() / HEAP_PER_EMBEDDED_TASK));
  }

  /** How many tasks share so much work. */
  public int tasks(double work) {
    boolean oneWave = isEmbedded() && !Setting.TASK_ROWS.isIn(conf);
    double tasks =
        Math.ceil(
            work
                / (double)
                    Math.max(1, Setting.TASK_ROWS.in(conf, oneWave ? THREAD_ROWS : TASK_ROWS)));
    return (int) Math.max(1, Math.min(tasks, oneWave ? embeddedTasks() : MAX_TASKS));
  }

  /** How many threads of the client share so much work. */
  public int clientTasks(double work) {
    long rows = Math.max(1, Math.min(THREAD_ROWS, Setting.TASK_ROWS.in(conf, THREAD_ROWS)));
    return work <= (double) rows
        ? 1
        : (int) Math.min(embeddedTasks(), Math.ceil(work / (double) rows));
  }

  public int reducers(double work) {
    return isChosen(MRJobConfig.NUM_REDUCES)
        ? Math.max(1, conf.getInt(MRJobConfig.NUM_REDUCES, 1))
        : tasks(work);
  }

  /** Whether a job is so small that starting containers would be most of its time. */
  public boolean suitsUberMode(double work, int mappers, int reducers) {
    if (isChosen(MRJobConfig.JOB_UBERTASK_ENABLE)) {
      return conf.getBoolean(MRJobConfig.JOB_UBERTASK_ENABLE, false)
          && reducers <= 1
          && mappers <= UBER_MAPPERS;
    }
    return work <= UBER_ROWS && mappers == 1 && reducers <= 1;
  }

  /** How often a task, or a stage that Hadoop does not retry, may be tried. */
  public int attempts() {
    return conf.getInt(MRJobConfig.MAP_MAX_ATTEMPTS, 4);
  }

  /**
   * The bytes of decoded pages that a task can count on keeping. A store takes a quarter of the
   * heap for them.
   */
  public long pageRoom() {
    return room(isEmbedded() ? Store.cacheBytes() : taskHeap() / 4);
  }

  /** What a plan may take of a cache, which leaves some for the dictionary and wrong estimates. */
  private static long room(long cacheBytes) {
    return cacheBytes * 3 / 4;
  }

  /**
   * Whether some tasks can each build {@code ownBytes} beside {@code pageBytes} of pages. Any stage
   * may run in this process, where tasks share the pages but also the heap.
   */
  public boolean fits(double pageBytes, double ownBytes, double tasks) {
    return pageBytes + ownBytes <= (double) pageRoom()
        && pageBytes + ownBytes * Math.min(tasks, embeddedTasks())
            <= (double) room(Store.cacheBytes());
  }

  /**
   * The heap that a whole-graph algorithm may fill with arrays in one task. It leaves room for the
   * store's pages and the client's records, since the task may run in this process.
   */
  public long graphBytes() {
    return Setting.GRAPH_BYTES.in(
        conf, (isEmbedded() ? heap() : Math.min(heap(), taskHeap())) * 9 / 20);
  }

  /** The heap of a task on a cluster: of a mapper or a reducer, whichever has less. */
  public long taskHeap() {
    JobConf job = new JobConf(conf);
    return MEGABYTE
        * Math.min(
            JobConf.parseMaximumHeapSizeMB(job.getTaskJavaOpts(TaskType.MAP)),
            JobConf.parseMaximumHeapSizeMB(job.getTaskJavaOpts(TaskType.REDUCE)));
  }

  /** Whether a setting has a value from anywhere but Hadoop's own defaults. */
  public boolean isConfigured(String key) {
    return comesFromOtherThan(key, DEFAULT_FILE);
  }

  /**
   * Whether a setting was given for this command, or is final in a site file. Any other value in a
   * site file is the cluster's default, which our own sizing overrides.
   */
  public boolean isChosen(String key) {
    return comesFromOtherThan(key, DEFAULT_FILE, "-site.xml")
        || conf.getFinalParameters().contains(key);
  }

  private boolean comesFromOtherThan(String key, String... endings) {
    for (String source : requireNonNullElse(conf.getPropertySources(key), new String[0])) {
      for (String ending : endings) {
        if (source.endsWith(ending)) {
          return false;
        }
      }
    }
    return conf.getRaw(key) != null;
  }

  public long heap() {
    // Hadoop's shuffle fails if it is left no memory at all.
    return Math.max(
        MEGABYTE, Runtime.getRuntime().maxMemory() / Setting.HEAP_SHARES.countIn(conf, 1));
  }
}
