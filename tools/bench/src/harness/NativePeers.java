package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** DuckDB and Ladybug, through their Node packages, which are installed in the scratch folder. */
record NativePeers(Path bench, Processes processes) {
  static final List<String> NAMES = List.of("DuckDB", "Ladybug");

  /** The folder with both peers' databases of a graph, which is kept between runs. */
  Path databases(Path graph) throws IOException {
    return processes.kept(
        "native-" + Graphs.name(graph),
        draft -> {
          loadDuckdb(graph, draft);
          run(processes, "load-ladybug", draft, "");
        });
  }

  /** The folder with Ladybug's database of a table of weighted edges. */
  Path weighted(Path table) throws IOException {
    return processes.kept(
        "native-" + Graphs.name(table),
        draft -> run(processes, "load-weighted", draft, table.toString()));
  }

  /** A table of CSV as DuckDB writes it in Parquet by default, which is kept between runs. */
  Path parquet(Path table) throws IOException {
    return processes.kept(
        table.getFileName().toString().replace(".csv", ".parquet"),
        draft -> run(processes, "to-parquet", draft, table.toString()));
  }

  /** The folder with both peers' databases of a table of payments. */
  Path payments(Path table) throws IOException {
    return processes.kept(
        "native-" + Graphs.name(table),
        draft -> run(processes, "load-payments", draft, table.toString()));
  }

  Measured loadDuckdb(Path graph, Path folder) throws IOException {
    Processes.delete(folder);
    return run(processes, "load-duckdb", folder, graph.toString());
  }

  /** The peers that have a version of a question. */
  Map<String, Contest.Contender> contenders(
      Question question, Path databases, Duration limit, Contest.Action<String> answer) {
    Map<String, Contest.Contender> contenders = new LinkedHashMap<>();
    for (String name : NAMES) {
      String verb = name.toLowerCase(Locale.ROOT);
      String text = question.texts().get(verb);
      if (text != null) {
        contenders.put(
            name,
            new Contest.Contender(
                () -> run(processes.within(limit), verb, databases, text), answer));
      }
    }
    return contenders;
  }

  private Measured run(Processes runner, String verb, Path folder, String text) throws IOException {
    Path packages =
        processes.kept(
            "npm",
            draft -> {
              Files.copy(
                  bench.resolve("native/package.json"),
                  Files.createDirectory(draft).resolve("package.json"));
              processes.run(List.of("npm", "install", "--prefix", draft.toString()), Map.of());
            });
    return runner.run(
        List.of("node", bench.resolve("native/peer.js").toString(), verb, folder.toString(), text),
        Map.of("NODE_PATH", packages.resolve("node_modules").toString()));
  }
}
