package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A build of RDFPath, by the script that starts it.
 *
 * @param heap an option for Java, or empty for the launcher's default
 * @param profiled whether commands report their stages, which takes them a little longer
 */
record Launcher(Path script, Processes processes, String heap, boolean profiled) {

  /** A launcher that has built itself and its archive of classes, so that no timed run does. */
  static Launcher prepared(Path script, Processes processes) throws IOException {
    Launcher launcher = new Launcher(script, processes, "", false);
    launcher.run(List.of("generate", "--triples", "1"));
    return launcher;
  }

  Launcher withHeap(String size) {
    return new Launcher(script, processes, "-Xmx" + size, profiled);
  }

  Launcher withProfile() {
    return new Launcher(script, processes, heap, true);
  }

  Launcher within(Duration limit) {
    return new Launcher(script, processes.within(limit), heap, profiled);
  }

  Measured run(List<String> words) throws IOException {
    Path profile = processes.work().resolve("profile.json");
    List<String> command = new ArrayList<>(List.of(script.toString()));
    command.addAll(words);
    if (!profiled) {
      return processes.run(command, Map.of("RDFPATH_OPTS", heap));
    }
    command.addAll(List.of("--profile-json", profile.toString()));
    Measured run = processes.run(command, Map.of("RDFPATH_OPTS", heap));
    String json = Files.readString(profile);
    return new Measured(
        run.seconds(),
        run.finished(),
        Processes.numbers(json, "\"millis\": (\\d+)").sum() / 1000,
        (long) Processes.numbers(json, "\"shuffleBytes\": (\\d+)").findFirst().orElseThrow());
  }

  /** Loads a graph into a new store, in place of any that is there. */
  Measured load(Path graph, Path store) throws IOException {
    Processes.delete(store);
    return run(List.of("load", "--store", store.toString(), graph.toString()));
  }

  /** The store of a table of edges, which is kept between runs. */
  Path storeOfEdges(Path edges) throws IOException {
    return processes.kept(
        "store-" + Graphs.name(edges),
        draft -> run(List.of("load", "--store", draft.toString(), "--edges", edges.toString())));
  }

  /** The store of a graph, which is kept between runs. */
  Path store(Path graph) throws IOException {
    return processes.kept("store-" + Graphs.name(graph), draft -> load(graph, draft));
  }
}
