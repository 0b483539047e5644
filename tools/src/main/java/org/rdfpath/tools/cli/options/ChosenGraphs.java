package org.rdfpath.tools.cli.options;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.load.view.GraphChoice;
import org.rdfpath.store.Store;
import picocli.CommandLine.Option;

/** Which of a store's graphs a command reads. */
public final class ChosenGraphs {

  @Option(
      names = "--graph",
      paramLabel = "G",
      description =
          "Read only this named graph, a label or an IRI. Repeat it for the union of several.")
  List<String> graphs = new ArrayList<>();

  @Option(
      names = "--default-graph",
      paramLabel = "union|unnamed",
      description =
          "Without --graph, read all graphs (the default), or only the triples outside named graphs.")
  GraphChoice.Default defaultGraph = GraphChoice.Default.UNION;

  public GraphChoice choice() {
    return new GraphChoice(graphs, defaultGraph == GraphChoice.Default.UNNAMED);
  }

  /**
   * Has the engine read these graphs of a store that was just opened, which it closes on a failure.
   */
  public Store use(Engine engine, Store open) throws IOException {
    try {
      return choice().use(engine, open);
    } catch (IOException | RuntimeException e) {
      try (open) {
        throw e;
      }
    }
  }
}
