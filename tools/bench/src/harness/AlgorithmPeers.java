package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** igraph from conda-forge and Kuzu from npm, which are installed in the scratch folder. */
record AlgorithmPeers(Path scripts, Processes processes) {

  /**
   * The folder with both peers' files for the edges of one predicate, which is kept between runs.
   */
  Path files(Path graph, String predicate) throws IOException {
    return processes.kept(
        "algorithms-" + Graphs.name(graph),
        draft -> {
          igraph(processes, "load", draft.toString(), graph.toString(), predicate);
          kuzu(processes, "load", draft);
        });
  }

  Measured igraph(Processes runner, String... words) throws IOException {
    // An environment cannot be moved, so it is made in its place, and a marker says that it is
    // whole.
    Path environment = processes.work().resolve("igraph");
    processes.kept(
        "igraph-installed",
        marker -> {
          Processes.delete(environment);
          processes.run(
              List.of(
                  "micromamba",
                  "create",
                  "-y",
                  "-p",
                  environment.toString(),
                  "-c",
                  "conda-forge",
                  "python-igraph"),
              Map.of());
          Files.createFile(marker);
        });
    List<String> command =
        new ArrayList<>(
            List.of(
                environment.resolve("bin/python").toString(),
                scripts.resolve("with_igraph.py").toString()));
    command.addAll(List.of(words));
    return runner.run(command, Map.of());
  }

  Measured kuzu(Processes runner, String question, Path files) throws IOException {
    Path packages =
        processes.kept(
            "npm-kuzu",
            draft -> {
              Files.copy(
                  scripts.resolve("package.json"),
                  Files.createDirectory(draft).resolve("package.json"));
              processes.run(List.of("npm", "install", "--prefix", draft.toString()), Map.of());
            });
    return runner.run(
        List.of("node", scripts.resolve("with-kuzu.js").toString(), question, files.toString()),
        Map.of("NODE_PATH", packages.resolve("node_modules").toString()));
  }
}
