package org.rdfpath.jobs.run;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.hadoop.io.AvroSerialization;
import org.apache.avro.mapred.AvroKey;
import org.apache.avro.specific.SpecificData;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.mapreduce.Counters;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.TaskCounter;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
import org.rdfpath.jobs.dataflow.MemoryPart;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Part;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Shuffle;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;

/** Runs a stage as a MapReduce job. */
final class JobStage<S, T> {
  private static final int MAX_TITLE = 80;

  private final Stage<S, T> stage;
  private final Engine engine;

  JobStage(Stage<S, T> stage, Engine engine) {
    this.stage = stage;
    this.engine = engine;
  }

  StageRun<T> run() throws IOException {
    JobSpec.Work<S, T> work = cutIntoTasks();
    Shuffle<S> shuffle = stage.shuffle();
    int mappers = work.splits().size();
    int reducers = work.reducers();
    Path home = engine.newFolder();
    Path folder =
        stage.output() instanceof Output.Files<T> files ? files.folder() : new Path(home, "out");
    JobSpec<S> spec =
        new JobSpec<>(
            new Path(home, "work"),
            folder,
            shuffle == null ? null : shuffle.type(),
            shuffle == null ? null : shuffle.order());
    write(spec.workFile(), work);

    JobHost host =
        engine.sizing().isEmbedded()
            ? new EmbeddedHost(engine, shuffle == null ? 0 : shuffle.rows())
            : new ClusterHost(engine);
    Job job = configure(host.newJob(), spec, reducers);
    Counters counters = host.complete(job, stage.outline().name(), work.limit());

    List<TaskReport<T>> reports = takeReports(folder, reducers > 0 ? reducers : mappers);
    List<Part<T>> parts = new ArrayList<>();
    List<Serializable> notes = new ArrayList<>();
    for (TaskReport<T> report : reports) {
      if (report.part() != null) {
        parts.add(report.part().movedTo(folder));
      }
      notes.addAll(report.notes());
    }
    return new StageRun<>(
        new Stage.Result<>(parts, notes, folder),
        millis ->
            new StageProfile(
                stage.outline().name(),
                job.getJobID().toString(),
                mappers,
                reducers,
                millis,
                counters.findCounter(JobTask.Count.ROWS_IN).getValue(),
                reports.stream().mapToLong(TaskReport::rowsOut).sum(),
                counters.findCounter(TaskCounter.REDUCE_SHUFFLE_BYTES).getValue(),
                reports.stream().mapToLong(TaskReport::writtenBytes).sum(),
                spilledBytes(counters)));
  }

  private JobSpec.Work<S, T> cutIntoTasks() throws IOException {
    Sizing sizing = engine.sizing();
    Shuffle<S> shuffle = stage.shuffle();
    double work = stage.outline().work();
    double read = (double) stage.source().rows();
    List<Split<S>> splits =
        stage
            .source()
            .splits(sizing.tasks(shuffle == null ? work : Math.max(read, shuffle.work())));
    int wanted = shuffle == null ? 0 : sizing.reducers(shuffle.rows() + work - shuffle.work());
    List<S> boundaries = shuffle == null ? List.of() : shuffle.boundaries(wanted);
    return new JobSpec.Work<>(
        splits.isEmpty() ? List.of(new Split.Sequence<>(List.of())) : splits,
        shuffle == null || shuffle.sample() == null ? wanted : boundaries.size() + 1,
        boundaries,
        stage.reduce(),
        stage.output() instanceof Output.Deliver<T> deliver
            ? new Output.Keep<>(deliver.type())
            : stage.output(),
        engine.storeIfAny().map(Store::generation).orElse(null),
        sizing.bufferBytes(),
        engine.diskLimit());
  }

  /** Hadoop counts how often records reach a local disk, but their bytes only once. */
  private static long spilledBytes(Counters counters) {
    double bytes =
        (double) counters.findCounter(TaskCounter.MAP_OUTPUT_MATERIALIZED_BYTES).getValue();
    long blocks = Math.max(1, counters.findCounter(TaskCounter.MAP_OUTPUT_RECORDS).getValue());
    return (long) (bytes * counters.findCounter(TaskCounter.SPILLED_RECORDS).getValue() / blocks);
  }

  private void write(Path file, JobSpec.Work<S, T> work) throws IOException {
    try (ObjectOutputStream out =
        new SpillingOutput(FileSystems.of(file, engine.conf()).create(file))) {
      out.writeObject(work);
    }
  }

  private Job configure(Job job, JobSpec<S> spec, int reducers) throws IOException {
    Configuration conf = job.getConfiguration();
    spec.writeTo(conf);
    // A dollar sign would be expanded as a variable of the configuration.
    job.setJobName(
        ("rdfpath " + abbreviated(engine.title()) + " | " + abbreviated(stage.outline().name()))
            .replace("${", "$ {"));
    job.setInputFormatClass(StageInputFormat.class);
    job.setMapperClass(StageMapper.class);
    job.setOutputFormatClass(StageOutputFormat.class);
    job.setNumReduceTasks(reducers);
    // Version 2 lets a failed attempt leave files in the output.
    conf.setInt(FileOutputCommitter.FILEOUTPUTCOMMITTER_ALGORITHM_VERSION, 1);
    conf.setBoolean(FileOutputCommitter.SUCCESSFUL_JOB_OUTPUT_DIR_MARKER, false);
    // A job that tolerates failed tasks would lose their rows.
    conf.setInt(MRJobConfig.MAP_FAILURES_MAX_PERCENT, 0);
    conf.setInt(MRJobConfig.REDUCE_FAILURES_MAXPERCENT, 0);
    RecordType<S> type = spec.type();
    if (type != null) {
      job.setMapOutputKeyClass(AvroKey.class);
      job.setMapOutputValueClass(BytesWritable.class);
      AvroSerialization.addToConfiguration(conf);
      AvroSerialization.setDataModelClass(conf, SpecificData.class);
      AvroSerialization.setKeyWriterSchema(conf, type.schema());
      AvroSerialization.setKeyReaderSchema(conf, type.schema());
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

  @SuppressWarnings("unchecked") // Our own tasks wrote them, for this stage.
  private List<TaskReport<T>> takeReports(Path folder, int tasks) throws IOException {
    FileSystem fs = FileSystems.of(folder, engine.conf());
    List<TaskReport<T>> reports = new ArrayList<>();
    for (int task = 0; task < tasks; task++) {
      Path file = new Path(folder, JobTask.reportName(task));
      reports.add((TaskReport<T>) JobSpec.deserialize(fs.open(file)));
      fs.delete(file, false);
    }
    return reports;
  }

  /** Hands the client's records to the job as files, wherever in its work they are referred to. */
  private final class SpillingOutput extends ObjectOutputStream {
    SpillingOutput(OutputStream out) throws IOException {
      super(new BufferedOutputStream(out));
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object object) throws IOException {
      return object instanceof MemoryPart<?> part ? engine.spill(part) : object;
    }
  }
}
