package org.rdfpath.jobs.library.algorithms;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/** The ways in which an algorithm can run. All must give one answer. */
public enum Way {
  ARRAYS(Execution.AUTO),
  /**
   * The stages of the jobs, inside the client, with so little room that a task holds a few nodes.
   */
  STAGES(
      Execution.AUTO, "rdfpath.graph.bytes=400", "rdfpath.buffer.bytes=2k", "rdfpath.task.rows=40"),
  JOBS(
      Execution.MAPREDUCE,
      "rdfpath.graph.bytes=400",
      "rdfpath.buffer.bytes=2k",
      "rdfpath.task.rows=150"),
  /** As {@link #JOBS}, but a task of every job fails as it ends its output, and runs again. */
  RETRIED(
      Execution.MAPREDUCE,
      "rdfpath.graph.bytes=400",
      "rdfpath.task.rows=150",
      "fs.flaky.impl=" + FlakyFiles.class.getName());

  private final Execution execution;
  private final List<String> settings;

  /** Something that needs an engine. */
  public interface Run<V> {
    V with(Engine engine) throws IOException;
  }

  Way(Execution execution, String... settings) {
    this.execution = execution;
    this.settings = List.of(settings);
  }

  /** Runs something this way, with some settings changed. */
  public <V> V run(Monitor monitor, Run<V> run, String... more) throws IOException {
    Configuration conf =
        Fixtures.conf(Stream.concat(settings.stream(), Stream.of(more)).toArray(String[]::new));
    java.nio.file.Path scratch = Files.createTempDirectory("rdfpath-test");
    conf.set(Engine.SCRATCH_FOLDER, (this == RETRIED ? "flaky://" : "") + scratch);
    int failures = FlakyFiles.FAILURES.get();
    try (Engine engine =
        Engine.forQuery(
            conf, execution, "test", this == RETRIED ? FlakyFiles.failingEachStage() : monitor)) {
      V result = run.with(engine);
      assertThat(FlakyFiles.FAILURES.get() > failures)
          .as("some task has failed")
          .isEqualTo(this == RETRIED);
      return result;
    } finally {
      FileUtils.deleteQuietly(scratch.toFile());
    }
  }

  /** The rows of a query as text, with a space between their cells. */
  public List<String> rows(Store store, String query, String... more) throws IOException {
    return run(Monitor.SILENT, engine -> rows(store, query, engine), more);
  }

  /** Likewise, by a given engine. */
  public static List<String> rows(Store store, String query, Engine engine) throws IOException {
    engine.use(store);
    return new PathQuery(store, engine.conf())
        .plan(query, QueryOptions.DEFAULT).run(engine, Meter.NONE).collect().stream()
            .map(Row.OfSummary.class::cast)
            .map(
                row ->
                    Stream.concat(
                            row.nodes().stream().map(RdfTerm::label),
                            row.values().values().stream().map(Numbers::print))
                        .collect(joining(" ")))
            .toList();
  }

  /** An algorithm's values on a graph that is in no store. */
  public List<NodeValue> values(
      Source<Message> edges, boolean weighted, Algorithm algorithm, String... more)
      throws IOException {
    return run(
        Monitor.SILENT,
        engine -> {
          Flow<Message> flow = Flow.from(engine, "", Message.TYPE, edges);
          return StoredGraph.of(flow, weighted, Long.MAX_VALUE, new Executor(engine, Meter.NONE))
              .run(algorithm)
              .collect();
        },
        more);
  }

  public List<NodeValue> values(
      RandomGraph graph, boolean weighted, Algorithm algorithm, String... more) throws IOException {
    return values(Source.of(graph.edges()), weighted, algorithm, more);
  }
}
