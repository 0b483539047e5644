package org.rdfpath.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.load.LoadRequest;
import org.rdfpath.jobs.load.Loader;
import org.rdfpath.jobs.plan.Explain;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.PlanText;
import org.rdfpath.jobs.plan.Profile;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.term.RdfTerm;

/** Loads graphs and answers queries, for tests. */
public final class Fixtures {
  private Fixtures() {}

  /** A configuration with settings written as {@code name=value}. */
  public static Configuration conf(String... settings) {
    Configuration conf = new Configuration();
    for (String setting : settings) {
      conf.set(setting.split("=")[0], setting.split("=")[1]);
    }
    return conf;
  }

  /** Loads triples into a new store under a folder. */
  public static Store store(
      Collection<List<RdfTerm>> graph, Path folder, Configuration conf, Execution execution)
      throws IOException {
    Path home = Files.createTempDirectory(folder, "graph");
    Path file =
        Files.write(
            home.resolve("graph.nt"),
            graph.stream()
                .map(triple -> triple.get(0) + " " + triple.get(1) + " " + triple.get(2) + " .")
                .toList());
    LoadRequest request =
        LoadRequest.of(
            FileSystems.path(home.resolve("store").toString()),
            List.of(file.toString()),
            execution);
    Loader.load(request, conf, Monitor.SILENT);
    return Store.open(request.store(), conf);
  }

  public static List<Row> rows(Store store, Plan<Row> plan, Configuration conf, Execution execution)
      throws IOException {
    try (Engine engine = Engine.forQuery(conf, execution, "test", Monitor.SILENT)) {
      engine.use(store);
      return plan.run(engine, Meter.NONE).collect();
    }
  }

  /**
   * Runs a plan as {@code --profile} does, and checks what that and {@code --explain} say of it.
   */
  public static List<Row> profiledRows(
      Store store, Plan<Row> plan, Configuration conf, Execution execution) throws IOException {
    List<StageProfile> stages = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void finished(StageProfile stage) {
            stages.add(stage);
          }
        };
    try (Engine engine = Engine.forQuery(conf, execution, "test", monitor)) {
      engine.use(store);
      List<String> explained = Explain.of(plan, engine, true).lines().toList();
      assertThat(stages).isEmpty();
      Profile profile = new Profile();
      List<Row> rows = plan.run(engine, profile).collect();
      List<String> profiled = profile.text(stages).lines().toList();
      List<PlanText.Line> lines = PlanText.lines(plan.root());
      assertThat(profiled).hasSize(lines.size() + 1);
      for (int i = 0; i < lines.size(); i++) {
        assertThat(explained.get(i + 1)).endsWith("  " + lines.get(i).text());
        assertThat(profiled.get(i + 1)).endsWith("  " + lines.get(i).text());
        if (lines.get(i).node() == plan.root()) {
          assertThat(profiled.get(i + 1).strip().split(" +")[1])
              .as("the rows of the last node")
              .isIn(String.format(Locale.ROOT, "%,d", rows.size()), "-");
        }
      }
      assertThat(explained.subList(lines.size() + 2, lines.size() + 2 + plan.rules().size()))
          .isEqualTo(
              plan.rules().stream()
                  .map(rule -> "  " + rule.label() + ": " + rule.effect())
                  .toList());
      return rows;
    }
  }
}
