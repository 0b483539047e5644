package org.rdfpath.tools.cli.options;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.load.LoadRequest;
import org.rdfpath.jobs.load.LoadSummary;
import org.rdfpath.jobs.load.Loader;
import org.rdfpath.jobs.load.RemovedInput;
import org.rdfpath.jobs.load.files.InputFinder;
import org.rdfpath.jobs.load.parse.PredicateFilter;
import org.rdfpath.jobs.load.view.GraphChoice;
import org.rdfpath.store.Store;
import org.rdfpath.store.StoreUpdate;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.tools.cli.run.Invocation;
import org.rdfpath.tools.console.ConsoleMonitor;
import org.rdfpath.tools.console.Units;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The graph of a command: a store, or files that are loaded into a temporary one. */
public final class GraphOptions {
  @Option(names = "--store", paramLabel = "DIR", description = "The store to query.")
  public @Nullable String store;

  @Option(
      names = "--data",
      paramLabel = "INPUT",
      description =
          "In place of --store: load this file, folder or glob into a temporary store. Repeatable.")
  List<String> data = new ArrayList<>();

  @Mixin ChosenGraphs chosen = new ChosenGraphs();
  @Mixin ReadingOptions reading = new ReadingOptions();

  /** Whether the graph is loaded for this command alone. */
  public boolean isTemporary() {
    return !data.isEmpty() || reading.tables.namesTables();
  }

  /** As {@code --graph} does. */
  public void choose(List<String> graphs) {
    chosen.graphs = graphs;
  }

  public GraphChoice choice() {
    return chosen.choice();
  }

  /** Whether some of the graph is to come from standard input. */
  boolean readsStandardInput() {
    return Stream.of(data, reading.tables.edges, reading.tables.nodes)
        .flatMap(List::stream)
        .anyMatch(InputFinder::namesStandardInput);
  }

  /** Opens the graph, and has the engine read it. */
  public Store open(Engine engine, Execution execution, Invocation invocation) throws IOException {
    if ((store == null) != isTemporary()) {
      throw new BadInputException("give either --store DIR or --data INPUT (or --edges TABLE)");
    }
    Path location = store != null ? FileSystems.path(store) : engine.newFolder();
    if (store == null) {
      try (ConsoleMonitor monitor = new ConsoleMonitor(invocation.console())) {
        LoadSummary summary =
            Loader.load(
                new LoadRequest(
                    location,
                    data,
                    StoreUpdate.Mode.CREATE,
                    reading.toOptions(false, RemovedInput.NONE, invocation.conf()),
                    Map.of(),
                    PredicateFilter.ALL,
                    execution),
                invocation.console().in(),
                invocation.conf(),
                monitor);
        if (summary.added().rejects() > 0) {
          monitor.notice(
              "left out "
                  + Units.count(summary.added().rejects(), "rejected line")
                  + "; to list them, use: rdfpath load --on-error skip");
        }
      }
    }
    Store open = Store.open(location, invocation.conf());
    return chosen.use(engine, open);
  }
}
