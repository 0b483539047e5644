package org.rdfpath.jobs.library.decode;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.Plan;

/**
 * The result of a command, which is computed as it is consumed, once.
 *
 * @param undecoded what a consumer may take in place of the rows, if they are paths whose terms are
 *     looked up in place
 */
public record Answer(Shape shape, Flow<Row> rows, @Nullable Undecoded undecoded) {
  /**
   * Whole paths of ids, for a consumer that looks their terms up itself; perhaps with {@code costs}
   * to show.
   */
  public record Undecoded(Supplier<Flow<EncodedPath>> paths, boolean costs) {}

  public Answer(Shape shape, Flow<Row> rows) {
    this(shape, rows, null);
  }

  /** Runs every stage of a plan but the last, which the answer's consumer completes. */
  public static Answer of(Plan<Row> plan, Engine engine, Meter meter) throws IOException {
    Shape shape = (Shape) plan.root().type();
    if (plan.root() instanceof Decode<?, Row> decode
        && decode.method() == DecodeMethod.IN_PLACE
        && (decode.decoding() == PathDecoding.WHOLE_PATH
            || decode.decoding() == PathDecoding.PATH_AND_COST)) {
      @SuppressWarnings("unchecked") // A decoding of paths takes nothing else.
      Decode<EncodedPath, Row> last = (Decode<EncodedPath, Row>) decode;
      Executor executor = plan.begin(engine, meter);
      Flow<EncodedPath> paths = executor.flow(last.input());
      Undecoded undecoded =
          new Undecoded(
              () -> meter.watch(last, paths.serving("decode")),
              last.decoding() == PathDecoding.PATH_AND_COST);
      return new Answer(shape, executor.after(last, paths), paths.isEmpty() ? null : undecoded);
    }
    return new Answer(shape, plan.run(engine, meter));
  }

  /** The rows, if the client has them already, so that printing them takes no stage. */
  public Optional<List<Row>> known() {
    return rows.known();
  }
}
