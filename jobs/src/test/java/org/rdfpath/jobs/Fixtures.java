package org.rdfpath.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.load.LoadRequest;
import org.rdfpath.jobs.load.Loader;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.query.PathQuery;
import org.rdfpath.jobs.run.Engine;
import org.rdfpath.jobs.run.Execution;
import org.rdfpath.jobs.run.Monitor;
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

  public static List<Row> rows(Store store, Plan plan, Configuration conf, Execution execution)
      throws IOException {
    try (Engine engine = Engine.forQuery(conf, execution, "test", Monitor.SILENT)) {
      engine.use(store);
      Answer answer = PathQuery.answer(plan, engine, store, Monitor.SILENT);
      return answer.known().isPresent() ? answer.known().get() : answer.rows().collect();
    }
  }
}
