package org.rdfpath.jobs.dataflow.mapreduce;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.TaskInputOutputContext;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.FilePart;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Partitioning;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.buffer.PartWriter;
import org.rdfpath.jobs.dataflow.runtime.BaseTask;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;

/** One attempt at a map or reduce task of a stage. */
final class JobTask<S, T> extends BaseTask {

  /** The group of the counters that operators add to. */
  static final String OPERATOR_COUNTS = "RDFPath rows by node of the plan";

  /** For each phase. Hadoop fails a job that has over 120 counters, and has some 55 of its own. */
  private static final int MAX_OPERATOR_COUNTS = 30;

  /** The job's own counters. */
  enum Count {
    ROWS_IN,
    ROWS_SHUFFLED,
    ROWS_MERGED,
    DISK_BYTES,
    /** The round of a stage's one task, if that loops by itself. */
    ROUND
  }

  /** What a mapper or a reducer does with its task. */
  interface Body<S, T> {
    void run(JobTask<S, T> task) throws IOException, InterruptedException;
  }

  private final TaskInputOutputContext<?, ?, ?, ?> context;
  private final JobSpec<S> spec;
  private final JobSpec.Work<S, T> work;
  private final Optional<EmbeddedHost> host;
  private final String tag = UUID.randomUUID().toString().substring(24);
  private final List<OutputCommit.Draft> drafts = new ArrayList<>();
  private Runnable onHeartbeat = () -> {};
  private @Nullable Store store;
  private long shuffledRows;
  private long mergedRows;

  private JobTask(
      TaskInputOutputContext<?, ?, ?, ?> context, JobSpec<S> spec, JobSpec.Work<S, T> work) {
    super(
        context.getTaskAttemptID().getTaskID().getId(),
        EmbeddedHost.settings(context.getConfiguration()),
        work.bufferBytes(),
        work.limit());
    this.context = context;
    this.spec = spec;
    this.work = work;
    this.host = EmbeddedHost.of(context.getConfiguration());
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

        task.reportCounts();
      }
    } catch (IOException | RuntimeException | Error e) {
      EmbeddedHost.of(conf).ifPresent(host -> host.fail(e));
      throw Failures.forDiagnostics(e);
    }
  }

  private void reportCounts() {
    if (counts().size() <= MAX_OPERATOR_COUNTS) {
      counts()
          .forEach(
              (counter, rows) ->
                  context.getCounter(OPERATOR_COUNTS, counter.toString()).increment(rows));
    }
  }

  JobSpec.Work<S, T> work() {
    return work;
  }

  void onHeartbeat(Runnable action) {
    onHeartbeat = action;
  }

  /** Sends a split's records into the shuffle. */
  void shuffle(Split<S> split, BlockWriter.Channel channel) throws IOException {
    Sink<S> blocks =
        new BlockWriter<>(
            requireNonNull(spec.type()),
            new Partitioning<>(requireNonNull(spec.order()), work.reducers(), work.boundaries()),
            work.splits().size(),
            bufferBytes(),
            (first, rest) -> {
              tick();
              countTemporary(rest.length);
              channel.send(first, rest);
            });
    split.read(
        this,
        record -> {
          tick();
          shuffledRows++;
          blocks.accept(record);
        });
    blocks.finish();
  }

  /** Runs the reduce-side operators on the blocks that the shuffle delivers. */
  void reduce(IOConsumer<BlockWriter.Channel> delivery) throws IOException {
    produce(
        (task, out) -> {
          BlockMerger<S> merger =
              new BlockMerger<>(
                  requireNonNull(spec.type()),
                  requireNonNull(spec.order()),
                  record -> {
                    tick();
                    mergedRows++;
                    out.accept(record);
                  });
          delivery.accept(merger);
          merger.finish();
        });
  }

  /** Runs the last phase's operators on its input, and leaves their output and a report. */
  void produce(Split<S> input) throws IOException {
    FilePart<T> part;
    try {
      part = write(input.through(work.reduce()));
      close();
      // An attempt that Hadoop gave up for lost can still run after the client has cleaned up.
      if (!FileSystems.of(spec.home(), conf()).exists(spec.workFile())) {
        throw new IOException("the job ended without this attempt");
      }
    } catch (IOException | RuntimeException | Error e) {
      discard(e);
      throw e;
    }
    // From here on the client may take this attempt's files, even if the attempt then fails.
    new TaskReport<>(mergedRows, rowsOut(), writtenBytes(), part, drafts, notes())
        .write(spec.reportsFolder(), index(), context.getTaskAttemptID().getId(), conf());
  }

  private @Nullable FilePart<T> write(Split<T> records) throws IOException {
    if (work.output() instanceof Output.Files<T> files) {
      drain(records, files, files.writer().open(this));
      return null;
    }
    Output.Keep<T> keep = (Output.Keep<T>) work.output();
    String name = "part-" + index() + ".avro";
    PartWriter<T> writer =
        new PartWriter<>(
            keep.type(), new Path(outputFolder(), name), create(name, false), work.marks());
    drain(records, keep, writer);
    FilePart<T> part = writer.toPart();
    return part.rows() == 0 ? null : part;
  }

  private void discard(Throwable failure) {
    // On an object store, a file appears when it is closed.
    IOUtils.closeQuietly(this, failure::addSuppressed);
    try {
      for (OutputCommit.Draft draft : drafts) {
        FileSystems.of(draft.file(), conf()).delete(draft.file(), false);
      }
      FileSystems.of(spec.home(), conf()).delete(outputFolder(), true);
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  @Override
  protected void heartbeat() {
    context.getCounter(Count.ROWS_IN).setValue(rowsIn());
    context.getCounter(Count.ROWS_SHUFFLED).setValue(shuffledRows);
    context.getCounter(Count.ROWS_MERGED).setValue(mergedRows);
    context.getCounter(Count.DISK_BYTES).setValue(diskBytes());
    context.getCounter(Count.ROUND).setValue(round());
    onHeartbeat.run();
    context.progress();
    host.ifPresent(EmbeddedHost::checkNotDoomed);
  }

  @Override
  public Store store() {
    if (store == null) {
      try {
        store =
            host.isPresent()
                ? host.get().context.store()
                : closeLater(requireNonNull(work.store()).open(conf()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return store;
  }

  @Override
  public Path outputFolder() {
    return new Path(spec.home(), "attempt-" + tag);
  }

  @Override
  public Path lastingFile(String name) {
    OutputCommit.Draft draft = requireNonNull(work.commit()).draft(tag, name);
    drafts.add(draft);
    return draft.file();
  }
}
