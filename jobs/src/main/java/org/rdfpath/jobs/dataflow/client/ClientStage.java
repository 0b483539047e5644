package org.rdfpath.jobs.dataflow.client;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOFunction;
import org.rdfpath.jobs.dataflow.MemoryPart;
import org.rdfpath.jobs.dataflow.Order;
import org.rdfpath.jobs.dataflow.Output;
import org.rdfpath.jobs.dataflow.Part;
import org.rdfpath.jobs.dataflow.Partitioning;
import org.rdfpath.jobs.dataflow.Shuffle;
import org.rdfpath.jobs.dataflow.Sink;
import org.rdfpath.jobs.dataflow.Split;
import org.rdfpath.jobs.dataflow.Stage;
import org.rdfpath.jobs.dataflow.Task;
import org.rdfpath.jobs.dataflow.buffer.RadixSort;
import org.rdfpath.jobs.dataflow.runtime.BaseTask;
import org.rdfpath.jobs.dataflow.runtime.StageContext;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;
import org.rdfpath.jobs.dataflow.runtime.StageRun;

/**
 * Runs a stage inside the client: the same operators as in a job, on a thread for each task, with a
 * sort in memory.
 */
public final class ClientStage<S, T> implements Closeable {
  /** The stage's records do not fit in the client's share of the heap, so a job must run it. */
  public static final class Outgrown extends RuntimeException {
    private static final long serialVersionUID = 1;

    Outgrown() {
      super(null, null, false, false);
    }
  }

  private static final int SAMPLES_PER_REDUCER = 256;

  private final Stage<S, T> stage;
  private final StageContext context;
  private final HeldRecords.Budget budget;
  private final Workers workers = new Workers(this::report);
  private final List<ClientTask> tasks = new ArrayList<>();
  private DoubleSupplier progress = () -> 0;
  private boolean delivered;

  public ClientStage(Stage<S, T> stage, StageContext context, long freeBytes) {
    this.stage = stage;
    this.context = context;
    this.budget = new HeldRecords.Budget(freeBytes, new AtomicLong());
  }

  public StageRun<T> run() throws IOException {
    Shuffle<S> shuffle = stage.shuffle();
    List<Split<S>> inputs = shuffle == null ? splits(stage.outline().work()) : shuffled(shuffle);
    List<ClientTask> last =
        tasks(inputs, share -> stage.progress(shuffle == null ? share : 1, share));
    List<Part<T>> parts = produce(inputs, last);
    Map<Integer, Long> counts = new HashMap<>();
    tasks.forEach(
        task -> task.counts().forEach((counter, rows) -> counts.merge(counter, rows, Long::sum)));
    return new StageRun<>(
        new Stage.Result<>(parts, tasks.stream().flatMap(task -> task.notes().stream()).toList()),
        millis ->
            new StageProfile(
                stage.outline().name(),
                null,
                0,
                0,
                millis,
                sum(BaseTask::rowsIn),
                sum(BaseTask::rowsOut),
                0,
                sum(BaseTask::writtenBytes),
                0,
                List.of(),
                counts));
  }

  /** Whether records have left for a sink, so that the stage cannot start again. */
  public boolean hasDelivered() {
    return delivered;
  }

  /** The source in as many shares as so much work is worth threads, in order. */
  private List<Split<S>> splits(double work) {
    int threads = context.sizing().clientTasks(work);
    List<Split<S>> splits = stage.source().splits(threads);
    int shares = Math.max(1, Math.min(threads, splits.size()));
    return IntStream.range(0, shares)
        .<Split<S>>mapToObj(
            i ->
                new Split.Sequence<>(
                    splits.subList(i * splits.size() / shares, (i + 1) * splits.size() / shares)))
        .toList();
  }

  /** Runs the map side, and gives each reducer's range of its records. */
  private List<Split<S>> shuffled(Shuffle<S> shuffle) throws IOException {
    List<Split<S>> splits = splits(shuffle.work());
    List<ClientTask> mappers = tasks(splits, share -> stage.progress(share, 0));
    List<List<S>> runs =
        workers.run(
            splits.size(),
            i -> {
              HeldRecords<S> held = new HeldRecords<>(shuffle.type(), budget);
              splits.get(i).read(mappers.get(i), held);
              RadixSort.sort(held.records(), shuffle.order());
              return held.records();
            });
    long rows = runs.stream().mapToLong(List::size).sum();
    int reducers =
        (int)
            Math.max(
                1,
                Math.min(
                    rows,
                    context
                        .sizing()
                        .clientTasks((double) rows + stage.outline().work() - shuffle.work())));
    List<S> boundaries =
        new Shuffle<>(shuffle.type(), shuffle.order(), () -> sample(runs, rows / reducers), 0, 0)
            .boundaries(reducers);
    Partitioning<S> partitioning = new Partitioning<>(shuffle.order(), reducers, boundaries);
    List<List<List<S>>> shares = runs.stream().map(partitioning::shares).toList();
    return IntStream.range(0, reducers)
        .<Split<S>>mapToObj(
            i ->
                new SortedShare<>(
                    shares.stream().map(each -> each.get(i)).toList(), shuffle.order()))
        .toList();
  }

  private static <S> List<S> sample(List<List<S>> runs, long rowsPerReducer) {
    List<S> sample = new ArrayList<>();
    for (List<S> run : runs) {
      for (long row = 0;
          row < run.size();
          row += Math.max(1, rowsPerReducer / SAMPLES_PER_REDUCER)) {
        sample.add(run.get((int) row));
      }
    }
    return sample;
  }

  /** Runs the last phase into the stage's output. */
  private List<Part<T>> produce(List<Split<S>> inputs, List<ClientTask> last) throws IOException {
    Output<T> output = stage.output();
    if (output instanceof Output.Keep<T> keep) {
      List<MemoryPart<T>> parts =
          workers.run(
              inputs.size(),
              i -> {
                HeldRecords<T> kept = new HeldRecords<>(keep.type(), budget);
                last.get(i).drain(inputs.get(i).through(stage.reduce()), output, kept);
                return new MemoryPart<>(keep.type(), kept.records(), kept.bytes());
              },
              first -> first.stream().mapToLong(Part::rows).sum() >= keep.needed());
      return parts.stream().filter(part -> part.rows() > 0).<Part<T>>map(part -> part).toList();
    }
    IOFunction<Integer, Sink<T>> sinks;
    if (output instanceof Output.Deliver<T> deliver) {
      Sink<T> out =
          record -> {
            delivered = true;
            deliver.sink().accept(record);
          };
      sinks =
          new OrderedDelivery<>(deliver.type(), out, last, context.sizing().bufferBytes())::sinkOf;
    } else {
      sinks = i -> ((Output.Files<T>) output).writer().open(last.get(i));
    }
    workers.run(
        inputs.size(),
        i -> {
          last.get(i).drain(inputs.get(i).through(stage.reduce()), output, sinks.apply(i));
          return i;
        });
    return List.of();
  }

  private List<ClientTask> tasks(List<Split<S>> inputs, DoubleUnaryOperator ofStage) {
    List<ClientTask> phase =
        IntStream.range(0, inputs.size())
            .mapToObj(i -> new ClientTask(i, inputs.get(i), stage, context, workers))
            .toList();
    tasks.addAll(phase);
    progress =
        () ->
            ofStage.applyAsDouble(phase.stream().mapToDouble(ClientTask::done).average().orElse(0));
    return phase;
  }

  private void report() {
    context.monitor().progress(stage.outline().name(sum(BaseTask::round)), progress.getAsDouble());
  }

  private long sum(ToLongFunction<BaseTask> figure) {
    return tasks.stream().mapToLong(figure).sum();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(tasks.toArray(new Closeable[0]));
  }

  /** One reducer's range of each mapper's sorted records. */
  private record SortedShare<S>(List<List<S>> runs, Order<S> order) implements Split<S> {
    @Override
    public void read(Task task, Sink<S> out) throws IOException {
      List<S> records = runs.get(0);
      if (runs.size() > 1) {
        records = new ArrayList<>((int) size());
        runs.forEach(records::addAll);
        // This finds the runs, and only merges them.
        records.sort(order);
      }
      for (S record : records) {
        task.tick();
        task.advance(1);
        out.accept(record);
      }
    }

    @Override
    public long size() {
      return runs.stream().mapToLong(List::size).sum();
    }
  }
}
