package org.rdfpath.jobs.dataflow.client;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.MemoryPart;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Part;
import org.rdfpath.jobs.dataflow.RecordType;
import org.rdfpath.jobs.dataflow.Shuffle;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Sorter;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.runtime.BaseTask;
import org.rdfpath.jobs.dataflow.runtime.DiskLimit;
import org.rdfpath.jobs.dataflow.runtime.StageContext;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;
import org.rdfpath.jobs.dataflow.runtime.StageRun;
import org.rdfpath.store.Store;

/** Runs a stage inside the client: the same operators as in a job, with a sort in memory. */
public final class ClientStage<S, T> extends BaseTask {

  /** The stage's records do not fit in the client's share of the heap, so a job must run it. */
  public static final class Outgrown extends RuntimeException {
    private static final long serialVersionUID = 1;

    Outgrown() {
      super(null, null, false, false);
    }
  }

  private final Stage<S, T> stage;
  private final StageContext context;
  private final long freeBytes;
  private long heldBytes;
  private final Split<S> input;
  private double reduced;
  private boolean delivered;
  private @Nullable Path folder;

  public ClientStage(Stage<S, T> stage, StageContext context, long freeBytes) {
    super(0, context.conf(), context.sizing().bufferBytes(), DiskLimit.NONE);
    this.stage = stage;
    this.context = context;
    this.freeBytes = freeBytes;
    this.input = new Split.Sequence<>(stage.source().splits(1));
  }

  public StageRun<T> run() throws IOException {
    Shuffle<S> shuffle = stage.shuffle();
    Split<T> records = (shuffle == null ? input : sorted(shuffle)).through(stage.reduce());
    List<Part<T>> parts = List.of();
    if (stage.output() instanceof Output.Files<T> files) {

      drain(records, stage.output(), files.writer().open(this));
    } else if (stage.output() instanceof Output.Deliver<T> deliver) {
      drain(
          records,
          stage.output(),
          record -> {
            delivered = true;
            deliver.sink().accept(record);
          });
    } else if (stage.output() instanceof Output.Keep<T> keep) {
      long before = heldBytes;
      List<T> kept = new ArrayList<>();
      drain(records, stage.output(), into(kept, keep.type()));
      parts =
          kept.isEmpty() ? parts : List.of(new MemoryPart<>(keep.type(), kept, heldBytes - before));
    }

    return new StageRun<>(
        new Stage.Result<>(parts, notes()),
        millis ->
            new StageProfile(
                stage.outline().name(),
                null,
                0,
                0,
                millis,
                rowsIn(),
                rowsOut(),
                0,
                writtenBytes(),
                0,
                List.of(),
                counts()));
  }

  /** Whether records have left for a sink, so that the stage cannot start again. */
  public boolean hasDelivered() {
    return delivered;
  }

  private Split<S> sorted(Shuffle<S> shuffle) throws IOException {
    List<S> records = new ArrayList<>();
    input.read(this, into(records, shuffle.type()));
    Sorter.sort(records, shuffle.order());
    return (task, out) -> {
      for (S record : records) {
        tick();
        out.accept(record);
        reduced += 1.0 / records.size();
      }
    };
  }

  private <R> Sink<R> into(List<R> records, RecordType<R> type) {
    return record -> {
      heldBytes += type.bytes(record);
      if (heldBytes > freeBytes) {
        throw new Outgrown();
      }
      records.add(record);
    };
  }

  @Override
  protected void heartbeat() {
    context.checkNotCancelled();
    context
        .monitor()
        .progress(
            stage.outline().name(), stage.progress(reduced > 0 ? 1 : shareRead(input), reduced));
  }

  @Override
  public Store store() {
    return context.store();
  }

  @Override
  public Path outputFolder() throws IOException {
    if (folder == null) {
      folder = context.newFolder();
    }
    return folder;
  }

  /** The client runs one attempt at a time, and the engine clears the folder between them. */
  @Override
  public Path lastingFile(String name) {
    return new Path(((Output.Files<T>) stage.output()).folder(), name);
  }
}
