package org.rdfpath.jobs.library.decode;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.Plan;

/** The result of a command, which is computed as it is consumed, once. */
public record Answer(Shape shape, Flow<Row> rows) {
  /** Runs every stage of a plan but the last, which the answer's consumer completes. */
  public static Answer of(Plan<Row> plan, Engine engine, Meter meter) throws IOException {
    return new Answer((Shape) plan.root().type(), plan.run(engine, meter));
  }

  /** The rows, if the client has them already, so that printing them takes no stage. */
  public Optional<List<Row>> known() {
    return rows.known();
  }
}
