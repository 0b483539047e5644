package org.rdfpath.jobs.run;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.TaskInputOutputContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.FilePart;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.PartWriter;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.store.Generation;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;

/** One attempt at a map or reduce task of a stage. */
final class JobTask<S, T> extends BaseTask {
  /** Bounds the marks of all of a stage's parts together, since the client holds them. */
  private static final int STAGE_MARKS = 1 << 16;

  /** The job's own counters. */
  enum Count {
    ROWS_IN,
    DISK_BYTES
  }

  /** What a mapper or a reducer does with its task. */
  interface Body<S, T> {
    void run(JobTask<S, T> task) throws IOException, InterruptedException;
  }

  private final TaskInputOutputContext<?, ?, ?, ?> context;
  private final JobSpec<S> spec;
  private final JobSpec.Work<S, T> work;
  private final Optional<EmbeddedHost> host;
  private @Nullable Store store;
  private long reportedBytes;

  private JobTask(
      TaskInputOutputContext<?, ?, ?, ?> context, JobSpec<S> spec, JobSpec.Work<S, T> work) {
    super(
        context.getTaskAttemptID().getTaskID().getId(),
        context.getConfiguration(),
        work.bufferBytes(),
        work.limit());
    this.context = context;
    this.spec = spec;
    this.work = work;
    this.host = EmbeddedHost.of(conf());
  }

  /** Runs an attempt, and sees that its failure reaches the client with its cause. */
  static <S, T> void attempt(TaskInputOutputContext<?, ?, ?, ?> context, Body<S, T> body)
      throws IOException, InterruptedException {
    Configuration conf = context.getConfiguration();
    try {
      JobSpec<S> spec = JobSpec.readFrom(conf);
      try (JobTask<S, T> task = new JobTask<>(context, spec, spec.<T>work(conf))) {
        task.heartbeat();
        body.run(task);
        task.heartbeat();
        context.getCounter(Count.ROWS_IN).increment(task.rowsIn());
      }
    } catch (IOException | RuntimeException | Error e) {
      EmbeddedHost.of(conf).ifPresent(host -> host.fail(e));
      throw Failures.forDiagnostics(e);
    }
  }

  static String reportName(int task) {
    return Generation.TASK_FILE_PREFIX + task;
  }

  JobSpec<S> spec() {
    return spec;
  }

  JobSpec.Work<S, T> work() {
    return work;
  }

  /** Runs the last phase's operators on its input, and leaves the output and a report to commit. */
  void produce(Split<S> input) throws IOException {
    Split<T> records = input.through(work.reduce());
    FilePart<T> part = null;
    if (work.output() instanceof Output.Files<T> files) {
      drain(records, work.output(), files.writer().open(this));
    } else if (work.output() instanceof Output.Keep<T> keep) {
      String name = "part-" + index() + ".avro";
      int tasks = Math.max(work.splits().size(), work.reducers());
      int marks = Math.max(16, Math.min(256, STAGE_MARKS / tasks));
      PartWriter<T> writer =
          new PartWriter<>(keep.type(), new Path(outputFolder(), name), create(name, false), marks);
      drain(records, work.output(), writer);
      part = writer.toPart();
    }
    Path file = new Path(outputFolder(), reportName(index()));
    try (ObjectOutputStream out =
        new ObjectOutputStream(
            new BufferedOutputStream(FileSystems.of(file, conf()).create(file)))) {
      out.writeObject(toReport(part == null || part.rows() == 0 ? null : part));
    }
  }

  @Override
  void heartbeat() {
    long more = diskBytes() - reportedBytes;
    reportedBytes += more;
    context.getCounter(Count.DISK_BYTES).increment(more);
    context.progress();
    host.ifPresent(embedded -> embedded.heartbeat(more));
  }

  @Override
  public Store store() {
    if (store == null) {
      try {
        store =
            host.isPresent()
                ? host.get().engine.store()
                : closeLater(Store.open(requireNonNull(work.store()), conf()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return store;
  }

  @Override
  public Path outputFolder() throws IOException {
    return ((FileOutputCommitter) context.getOutputCommitter()).getWorkPath();
  }
}
