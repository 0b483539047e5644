package org.rdfpath.jobs.dataflow.mapreduce;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.mapreduce.Counters;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.TaskCounter;
import org.apache.hadoop.mapreduce.lib.output.NullOutputFormat;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Part;
import org.rdfpath.jobs.dataflow.Shuffle;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.jobs.dataflow.runtime.Sizing;
import org.rdfpath.jobs.dataflow.runtime.StageContext;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;
import org.rdfpath.jobs.dataflow.runtime.StageRun;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.FileSystems;

/** Runs a stage as a MapReduce job. */
public final class JobStage<S, T> {
  private static final int MAX_TITLE = 80;

  /**
   * The most marks, as {@link Part} explains them, of all of a stage's output. The client holds
   * them.
   */
  private static final int STAGE_MARKS = 1 << 16;

  /**
   * Marks are the sample from which the next stage's ranges are cut. So many for each of its
   * reducers make those even.
   */
  private static final int MARKS_PER_REDUCER = 64;

  private final Stage<S, T> stage;
  private final StageContext context;
  private final String name;
  private final JobSpec.Work<S, T> work;

  public JobStage(Stage<S, T> stage, StageContext context) throws IOException {
    this.stage = stage;
    this.context = context;
    this.name = stage.outline().name();
    this.work = cutIntoTasks();
  }

  public StageRun<T> run() throws IOException {
    return run(
        context
            .sizing()
            .suitsUberMode(stage.outline().work(), work.splits().size(), work.reducers()));
  }

  private StageRun<T> run(boolean uber) throws IOException {
    Shuffle<S> shuffle = stage.shuffle();
    JobSpec<S> spec =
        new JobSpec<>(
            context.newFolder(),
            shuffle == null ? null : shuffle.type(),
            shuffle == null ? null : shuffle.order());
    Collection<Path> fileSystems = WorkFile.write(spec.workFile(), work, context);
    JobHost host =
        context.sizing().isEmbedded()
            ? new EmbeddedHost(context, shuffle == null ? 0 : shuffle.rows())
            : new ClusterHost(context, uber, fileSystems);
    Job job = configure(host.newJob(), spec);
    Counters counters;
    // Attempts can outlive their job. One that finds the work file gone removes its own files.
    Closeable fence =
        () -> FileSystems.delete(FileSystems.of(spec.home(), context.conf()), spec.workFile());
    try (fence) {
      counters = host.complete(job, name, this::watch);
    } catch (RunFailedException e) {
      if (host instanceof ClusterHost cluster
          && cluster.failedAsUber()
          && context.sizing().attempts() > 1) {
        return run(false);
      }
      throw e;
    }
    return commit(spec, job.getJobID().toString(), counters);
  }

  private void watch(float mapProgress, Counters counters) {
    try {
      work.limit().check(counters.findCounter(JobTask.Count.DISK_BYTES).getValue());
    } catch (RunFailedException e) {
      throw Failures.of(name, e);
    }
    // Hadoop's own figure for a reducer is two thirds before it has handled a record.
    double merged = (double) counters.findCounter(JobTask.Count.ROWS_MERGED).getValue();
    long shuffled = Math.max(1, counters.findCounter(JobTask.Count.ROWS_SHUFFLED).getValue());
    long round = counters.findCounter(JobTask.Count.ROUND).getValue();
    context
        .monitor()
        .progress(stage.outline().name(round), stage.progress(mapProgress, merged / shuffled));
  }

  private StageRun<T> commit(JobSpec<S> spec, String jobId, Counters counters) throws IOException {
    int mappers = work.splits().size();
    int reducers = work.reducers();
    List<TaskReport<T>> reports =
        TaskReport.readAll(spec.reportsFolder(), reducers > 0 ? reducers : mappers, context.conf());
    List<Part<T>> parts = new ArrayList<>();
    List<Serializable> notes = new ArrayList<>();
    List<OutputCommit.Draft> drafts = new ArrayList<>();
    for (TaskReport<T> report : reports) {
      if (report.part() != null) {
        parts.add(report.part());
      }
      notes.addAll(report.notes());
      drafts.addAll(report.drafts());
    }
    if (work.commit() != null) {
      work.commit().publish(drafts, context.conf());
    }
    return new StageRun<>(
        new Stage.Result<>(parts, notes),
        millis ->
            new StageProfile(
                name,
                jobId,
                mappers,
                reducers,
                millis,
                counters.findCounter(JobTask.Count.ROWS_IN).getValue(),
                reports.stream().mapToLong(TaskReport::rowsOut).sum(),
                counters.findCounter(TaskCounter.REDUCE_SHUFFLE_BYTES).getValue(),
                reports.stream().mapToLong(TaskReport::writtenBytes).sum(),
                spilledBytes(counters),
                reports.stream().limit(reducers).map(TaskReport::shuffledRows).toList(),
                operatorCounts(counters)));
  }

  private JobSpec.Work<S, T> cutIntoTasks() throws IOException {
    Sizing sizing = context.sizing();
    Shuffle<S> shuffle = stage.shuffle();
    double handled = stage.outline().work();
    double read = (double) stage.source().rows();
    List<Split<S>> splits =
        stage
            .source()
            .splits(sizing.tasks(shuffle == null ? handled : Math.max(read, shuffle.work())));
    int wanted = shuffle == null ? 0 : sizing.reducers(shuffle.rows() + handled - shuffle.work());
    List<S> boundaries = shuffle == null ? List.of() : shuffle.boundaries(wanted);
    int tasks = Math.max(1, shuffle == null ? splits.size() : wanted);
    long marks =
        Math.max(256, (long) MARKS_PER_REDUCER * sizing.reducers(stage.outline().rows()) / tasks);
    return new JobSpec.Work<>(
        splits.isEmpty() ? List.of(new Split.Sequence<>(List.of())) : splits,
        shuffle == null || shuffle.sample() == null ? wanted : boundaries.size() + 1,
        boundaries,
        stage.reduce(),
        stage.output() instanceof Output.Deliver<T> deliver
            ? new Output.Keep<>(deliver.type())
            : stage.output(),
        stage.output() instanceof Output.Files<T> files
            ? OutputCommit.into(files.folder(), context.conf())
            : null,
        (int) Math.max(16, Math.min(marks, STAGE_MARKS / tasks)),
        context.storeIfAny().map(Store::address).orElse(null),
        sizing.bufferBytes(),
        context.diskLimit());
  }

  private static Map<Integer, Long> operatorCounts(Counters counters) {
    Map<Integer, Long> counts = new HashMap<>();
    counters
        .getGroup(JobTask.OPERATOR_COUNTS)
        .forEach(counter -> counts.put(Integer.valueOf(counter.getName()), counter.getValue()));
    return counts;
  }

  /** Hadoop counts how often records reach a local disk, but their bytes only once. */
  private static long spilledBytes(Counters counters) {
    double bytes =
        (double) counters.findCounter(TaskCounter.MAP_OUTPUT_MATERIALIZED_BYTES).getValue();
    long blocks = Math.max(1, counters.findCounter(TaskCounter.MAP_OUTPUT_RECORDS).getValue());
    return (long) (bytes * counters.findCounter(TaskCounter.SPILLED_RECORDS).getValue() / blocks);
  }

  private Job configure(Job job, JobSpec<S> spec) throws IOException {
    Configuration conf = job.getConfiguration();
    spec.writeTo(conf);
    // A dollar sign would be expanded as a variable of the configuration.
    job.setJobName(
        ("rdfpath " + abbreviated(context.title()) + " | " + abbreviated(name))
            .replace("${", "$ {"));
    job.setInputFormatClass(StageInputFormat.class);
    job.setMapperClass(StageMapper.class);
    // Tasks write their own files, and the client commits them.
    job.setOutputFormatClass(NullOutputFormat.class);
    job.setNumReduceTasks(work.reducers());
    if (work.commit() != null && work.commit().inPlace()) {
      // Attempts write straight into the folder. A speculative one could finish its file after the
      // client has deleted the unwanted ones, and be killed before it removes that file itself.
      conf.setBoolean(
          work.reducers() > 0 ? MRJobConfig.REDUCE_SPECULATIVE : MRJobConfig.MAP_SPECULATIVE,
          false);
    }
    if (context.scratch().storeIsEncrypted()
        && !context.sizing().isChosen(MRJobConfig.MR_ENCRYPTED_INTERMEDIATE_DATA)) {
      conf.setBoolean(MRJobConfig.MR_ENCRYPTED_INTERMEDIATE_DATA, true);
    }
    // A job that tolerates failed tasks would lose their rows.
    conf.setInt(MRJobConfig.MAP_FAILURES_MAX_PERCENT, 0);
    conf.setInt(MRJobConfig.REDUCE_FAILURES_MAXPERCENT, 0);
    if (spec.type() != null) {
      job.setMapOutputKeyClass(BytesWritable.class);
      job.setMapOutputValueClass(BytesWritable.class);
      job.setSortComparatorClass(BlockComparator.class);
      job.setPartitionerClass(BlockPartitioner.class);
      job.setReducerClass(StageReducer.class);
    }
    return job;
  }

  private static String abbreviated(String text) {
    String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ").replaceAll("[^\\x{20}-\\x{D7FF}]", "?");
    return line.length() <= MAX_TITLE ? line : line.substring(0, MAX_TITLE - 3) + "...";
  }
}
