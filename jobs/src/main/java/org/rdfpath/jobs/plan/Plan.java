package org.rdfpath.jobs.plan;

import java.io.IOException;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.engine.Engine;

/**
 * All that is decided about a query before it runs.
 *
 * @param rules those that fired
 * @param notices what its author should know, whatever the answer
 */
public record Plan<T>(PhysicalNode<T> root, List<Optimization> rules, List<String> notices) {
  /** Runs every stage but the last, which the consumer of the records completes. */
  public Flow<T> run(Engine engine, Meter meter) throws IOException {
    return begin(engine, meter).flow(root);
  }

  /** Announces the run, and leaves it to the caller. */
  public Executor begin(Engine engine, Meter meter) {
    notices.forEach(engine.monitor()::notice);
    meter.begin(root);
    return new Executor(engine, meter);
  }
}
