package org.rdfpath.jobs.dataflow;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * A lazy pipeline of records: a source, and the operators that are yet to be applied to it.
 *
 * <p>Adding an operator runs nothing. A stage holds at most one shuffle, so it is the second
 * shuffle that makes the flow run what it has, as a first stage, and go on from that stage's
 * output. For example, {@code scan, shuffle, join, shuffle, count} is two stages: {@code scan,
 * shuffle, join} and {@code shuffle, count}. A flow is used once.
 */
public final class Flow<T> {
  /**
   * From this many reducers on, a shuffle first stores its records and samples them. Ranges that
   * are cut from a guess can miss a node with very many records, and the one reducer that gets
   * those then takes longer than the extra stage.
   */
  private static final int MANY_REDUCERS = 8;

  /**
   * The stage that is being built. Until it has a shuffle, each new operator is appended to its
   * source, and {@code reduce} passes records on unchanged.
   */
  private sealed interface Pending<T> {
    <O> Pending<O> then(Operator<T, O> operator);

    Stage<?, T> toStage(StageEstimate outline, Output<T> output);
  }

  private record Mapping<T>(Source<T> source, @Nullable Dataset<T> sampled) implements Pending<T> {
    @Override
    public <O> Pending<O> then(Operator<T, O> operator) {
      return new Mapping<>(source.through(operator), null);
    }

    @Override
    public Stage<?, T> toStage(StageEstimate outline, Output<T> output) {
      return new Stage<>(outline, source, null, Operator.identity(), output);
    }
  }

  private record Reducing<S, T>(Source<S> source, Shuffle<S> shuffle, Operator<S, T> reduce)
      implements Pending<T> {
    @Override
    public <O> Pending<O> then(Operator<T, O> operator) {
      return new Reducing<>(source, shuffle, reduce.then(operator));
    }

    @Override
    public Stage<?, T> toStage(StageEstimate outline, Output<T> output) {
      return new Stage<>(outline, source, shuffle, reduce, output);
    }
  }

  private final Runner runner;
  private final RecordType<T> type;
  private final Pending<T> pending;
  private final StageEstimate outline;

  /** The datasets to release once this flow's stage has run. */
  private final List<Dataset<?>> consumed;

  private Flow(
      Runner runner,
      RecordType<T> type,
      Pending<T> pending,
      StageEstimate outline,
      List<Dataset<?>> consumed) {
    this.runner = runner;
    this.type = type;
    this.pending = pending;
    this.outline = outline;
    this.consumed = consumed;
  }

  public static <T> Flow<T> from(
      Runner runner, String action, RecordType<T> type, Source<T> source) {
    return new Flow<>(
        runner, type, new Mapping<>(source, null), reading(action, source.rows()), List.of());
  }

  /** The records of a dataset that its owner will release. */
  public static <T> Flow<T> reading(Runner runner, Dataset<T> dataset) {
    return new Flow<>(
        runner,
        dataset.type(),
        new Mapping<>(dataset.range(0, Long.MAX_VALUE), dataset),
        reading("", dataset.rows()),
        List.of());
  }

  private static StageEstimate reading(String action, long rows) {
    return new StageEstimate(List.of(), List.of(), 0, 0)
        .doing(action, (double) rows, (double) rows);
  }

  /** The records of a dataset that nothing else reads. */
  public static <T> Flow<T> consuming(Runner runner, Dataset<T> dataset) {
    return reading(runner, dataset).releasing(dataset);
  }

  /** The records of all these flows, of which there is at least one. */
  public static <T> Flow<T> union(List<Flow<T>> flows) throws IOException {
    if (flows.size() == 1) {
      return flows.get(0);
    }
    List<Source<T>> sources = new ArrayList<>();
    List<Dataset<T>> datasets = new ArrayList<>();
    List<Dataset<?>> consumed = new ArrayList<>();
    StageEstimate outline = reading("", 0);
    for (Flow<T> flow : flows) {
      Flow<T> mapping = flow.unshuffled();
      Mapping<T> pending = (Mapping<T>) mapping.pending;
      sources.add(pending.source());
      if (pending.sampled() != null) {
        datasets.add(pending.sampled());
      }
      consumed.addAll(mapping.consumed);
      outline = outline.beside(mapping.outline);
    }
    Flow<T> first = flows.get(0);
    Dataset<T> all = datasets.size() == flows.size() ? Dataset.concat(first.type, datasets) : null;
    Source<T> source = all != null ? all.range(0, Long.MAX_VALUE) : Source.concat(sources);
    return new Flow<>(first.runner, first.type, new Mapping<>(source, all), outline, consumed);
  }

  /** About how many records there will be. */
  public double rows() {
    return outline.rows();
  }

  /** Whether there is certainly no record, so that no stage need run. */
  public boolean isEmpty() {
    return pending instanceof Mapping<T> mapping && mapping.source().rows() == 0;
  }

  /** An empty flow of another type, in place of this one, which must be empty too. */
  public <O> Flow<O> emptied(RecordType<O> other) {
    return new Flow<>(
        runner, other, new Mapping<>(Source.of(List.of()), null), reading("", 0), consumed);
  }

  /** The records, if the client has them without a stage. */
  public Optional<List<T>> known() {
    return pending instanceof Mapping<T> mapping
            && mapping.source() instanceof Source.Listed<T> listed
        ? Optional.of(listed.records())
        : Optional.empty();
  }

  /** How many records there are, if they are stored already. */
  public OptionalLong storedRows() {
    return pending instanceof Mapping<T> mapping
            && (mapping.sampled() != null || known().isPresent() || isEmpty())
        ? OptionalLong.of(mapping.source().rows())
        : OptionalLong.empty();
  }

  /** Gives up these records, and releases what they would have been made of. */
  public void discard() throws IOException {
    for (Dataset<?> dataset : consumed) {
      runner.release(dataset);
    }
  }

  /**
   * Labels the pending stage with a step of the query. The labels name its job and its line in a
   * profile.
   */
  public Flow<T> serving(String step) {
    return new Flow<>(runner, type, pending, outline.serving(step), consumed);
  }

  /** Has a dataset released once the pending stage has run. */
  public Flow<T> releasing(Dataset<?> dataset) {
    return new Flow<>(
        runner, type, pending, outline, StageEstimate.joined(consumed, List.of(dataset)));
  }

  /** Corrects the estimate of how many records there will be. */
  public Flow<T> expecting(double rowsOut) {
    return new Flow<>(runner, type, pending, outline.doing("", rowsOut, 0), consumed);
  }

  /** Adds an operator that gives about as many records as it takes. */
  public Flow<T> apply(String action, Operator<T, T> operator) {
    return apply(action, type, operator, rows());
  }

  /** Adds an operator that gives about {@code rowsOut} records. */
  public Flow<T> apply(String action, Operator<T, T> operator, double rowsOut) {
    return apply(action, type, operator, rowsOut);
  }

  /** Adds an operator that gives about {@code rowsOut} records of another type. */
  public <O> Flow<O> apply(
      String action, RecordType<O> typeOut, Operator<T, O> operator, double rowsOut) {
    return new Flow<>(
        runner,
        typeOut,
        pending.then(operator),
        outline.doing(action, rowsOut, rowsOut > rows() ? rowsOut : 0),
        consumed);
  }

  /** Sorts the records. If they are not stored yet, that may take a stage more, to sample them. */
  public Flow<T> shuffle(String action, Order<T> order) throws IOException {
    return shuffle(action, order, null);
  }

  /** Sorts the records, with ranges cut from {@code likely} if no better sample is at hand. */
  public Flow<T> shuffle(String action, Order<T> order, @Nullable Supplier<List<T>> likely)
      throws IOException {
    Flow<T> input = unshuffled();
    if (input.isEmpty()) {
      return input;
    }
    int reducers = runner.reducers(input.rows());
    boolean needsSample =
        likely == null
            ? !order.mayHash() && reducers > 1
            : order.spreads() && reducers >= MANY_REDUCERS;
    if (((Mapping<T>) input.pending).sampled() == null && needsSample) {
      input = input.stored();
    }
    Mapping<T> mapping = (Mapping<T>) input.pending;
    Dataset<T> sampled = mapping.sampled();
    Supplier<List<T>> sample =
        sampled != null ? sampled::sample : likely != null || order.mayHash() ? likely : List::of;
    Shuffle<T> shuffle = new Shuffle<>(type, order, sample, input.rows(), input.outline.work());
    return new Flow<>(
        runner,
        type,
        new Reducing<>(mapping.source(), shuffle, Operator.identity()),
        input.outline.doing(action, input.rows(), 0),
        input.consumed);
  }

  /**
   * These records at the start of a stage or on its map side; runs the pending stage if need be.
   */
  public Flow<T> unshuffled() throws IOException {
    return pending instanceof Mapping<T> ? this : stored();
  }

  /** Runs the pending stage, and goes on from its output. */
  public Flow<T> stored() throws IOException {
    if (pending instanceof Mapping<T> mapping && mapping.sampled() != null) {
      return this;
    }
    return consuming(runner, materialize());
  }

  /** Runs the pending stage. The caller owns the dataset. */
  public Dataset<T> materialize() throws IOException {
    if (pending instanceof Mapping<T> mapping
        && mapping.sampled() != null
        && mapping.sampled().consistsOf(consumed)) {
      return mapping.sampled();
    }
    return new Dataset<>(type, keep().parts());
  }

  /** Runs the pending stage and returns its records, of which the caller knows there are few. */
  public List<T> collect() throws IOException {
    if (known().isPresent()) {
      discard();
      return known().get();
    }
    Dataset<T> dataset = materialize();
    List<T> records = new ArrayList<>();
    dataset.forEach(runner.conf(), records::add);
    runner.release(dataset);
    return records;
  }

  /** At most {@code limit} records: the first, if they are in order. */
  public Flow<T> limit(long limit) throws IOException {
    return slice(0, limit);
  }

  /** At most {@code limit} records, after the first {@code offset}. */
  public Flow<T> slice(long offset, long limit) throws IOException {
    long needed = offset + limit < 0 ? Long.MAX_VALUE : offset + limit;
    Dataset<T> kept =
        new Dataset<>(
            type,
            apply(
                    "stop after " + needed,
                    new LocalLimit<>(needed),
                    Math.min(rows(), (double) needed))
                .keep(needed)
                .parts());
    return from(runner, "", type, kept.range(offset, limit)).releasing(kept);
  }

  /**
   * Runs the pending stage, and returns its output with the values that its tasks gave to {@link
   * Task#report}.
   */
  public Stage.Result<T> keep() throws IOException {
    return keep(Long.MAX_VALUE);
  }

  private Stage.Result<T> keep(long needed) throws IOException {
    return isEmpty()
        ? released(new Stage.Result<>(List.of(), List.of()))
        : run(new Output.Keep<>(type, needed));
  }

  /** Runs the pending stage into a sink of the client's, without finishing the sink. */
  public void deliver(Sink<T> sink) throws IOException {
    Dataset<T> rest =
        new Dataset<>(
            type, isEmpty() ? keep().parts() : run(new Output.Deliver<>(type, sink)).parts());
    rest.forEach(
        runner.conf(),
        record -> {
          runner.checkNotCancelled();
          sink.accept(record);
        });
    runner.release(rest);
  }

  /** Runs the pending stage into lasting files. */
  public Stage.Result<T> write(Path folder, Output.Writer<T> writer) throws IOException {
    return run(new Output.Files<>(folder, writer));
  }

  private Stage.Result<T> run(Output<T> output) throws IOException {
    return released(runner.run(pending.toStage(outline, output)));
  }

  private Stage.Result<T> released(Stage.Result<T> result) throws IOException {
    discard();
    return result;
  }
}
