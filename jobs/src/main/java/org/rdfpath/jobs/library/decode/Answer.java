package org.rdfpath.jobs.library.decode;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.Plan;

/**
 * The result of a command, which is computed as it is consumed, once.
 *
 * @param undecoded what a consumer may take in place of the rows, if their terms are looked up in
 *     place
 */
public record Answer(Shape shape, Flow<Row> rows, @Nullable Undecoded<?> undecoded) {
  /**
   * The records of ids that a decoding makes the rows of, for a consumer that looks terms up
   * itself.
   */
  public record Undecoded<T>(Supplier<Flow<T>> records, Decoding<T, Row> decoding) {
    /** The records, if they are those of this decoding. */
    @SuppressWarnings("unchecked") // A decoding takes only records of its own type.
    public <U> Optional<Flow<U>> of(Decoding<U, Row> known) {
      return known.equals(decoding) ? Optional.of((Flow<U>) records.get()) : Optional.empty();
    }
  }

  public Answer(Shape shape, Flow<Row> rows) {
    this(shape, rows, null);
  }

  /** Runs every stage of a plan but the last, which the answer's consumer completes. */
  public static Answer of(Plan<Row> plan, Engine engine, Meter meter) throws IOException {
    return plan.root() instanceof Decode<?, Row> decode && decode.method() == DecodeMethod.IN_PLACE
        ? of(decode, plan.begin(engine, meter), meter)
        : new Answer((Shape) plan.root().type(), plan.run(engine, meter));
  }

  private static <T> Answer of(Decode<T, Row> last, Executor executor, Meter meter)
      throws IOException {
    Flow<T> records = executor.flow(last.input());
    Undecoded<T> undecoded =
        new Undecoded<>(() -> meter.watch(last, records.serving("decode")), last.decoding());
    return new Answer(
        (Shape) last.type(), executor.after(last, records), records.isEmpty() ? null : undecoded);
  }

  /** The rows, if the client has them already, so that printing them takes no stage. */
  public Optional<List<Row>> known() {
    return rows.known();
  }
}
