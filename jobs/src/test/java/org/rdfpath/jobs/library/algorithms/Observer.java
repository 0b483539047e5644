package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Meter;

/** Notes the stages and notices of a run. */
public final class Observer implements Monitor {
  /** Room for a quarter of a million edges, as pairs of ids. */
  public static final String QUARTER_OF_A_MILLION = "rdfpath.graph.bytes=4m";

  public final List<String> stages = new ArrayList<>();
  public final List<String> notices = new ArrayList<>();

  @Override
  public void finished(StageProfile stage) {
    stages.add(stage.name());
  }

  @Override
  public void notice(String message) {
    notices.add(message);
  }

  /** As {@link Way#values}, observed. */
  public List<NodeValue> values(
      Way way, Source<Message> edges, boolean weighted, Algorithm algorithm, String... more)
      throws IOException {
    return way.run(
        this,
        engine ->
            StoredGraph.of(
                    Flow.from(engine, "", Message.TYPE, edges),
                    weighted,
                    Long.MAX_VALUE,
                    new Executor(engine, Meter.NONE))
                .run(algorithm)
                .collect(),
        more);
  }
}
