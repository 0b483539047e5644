package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The graph of unique terms at two sizes, of which the larger outgrows a 1 GB heap's cache. */
record TextGraph(Launcher build, Graphs graphs, Contest contest) {
  private static final String NOTES = "{ ?s <http://text.example/note> ?n ";

  String run(long size) throws IOException {
    Map<String, Double> small = seconds(size / 10);
    Map<String, Double> large = seconds(size);
    Table table =
        new Table(List.of("Seconds", Scaling.millions(size / 10), Scaling.millions(size), "Ratio"));
    small.forEach(
        (name, seconds) ->
            table.row(name, new double[] {seconds, large.get(name), large.get(name) / seconds}));
    return table.toString();
  }

  private Map<String, Double> seconds(long size) throws IOException {
    Path graph = graphs.text(size);
    long nodes = size / 2;
    long matches;
    try (Stream<String> lines = Files.lines(graph)) {
      matches = lines.filter(line -> line.contains("abc")).count();
    }
    Path store = build.processes().work().resolve("text");
    Map<String, Double> seconds = new LinkedHashMap<>();
    seconds.put("load", build.load(graph, store).seconds());
    String contains = "SELECT ?s " + NOTES + "FILTER(CONTAINS(?n, 'abc')) }";
    seconds.put(
        "`FILTER(CONTAINS(…))`", time(1 + matches, store, "sparql", "--format", "tsv", contains));
    String bind = "SELECT ?m " + NOTES + "BIND(SUBSTR(?n, 1, 20) AS ?m) }";
    seconds.put("`BIND(SUBSTR(…))`", time(1 + nodes, store, "sparql", "--format", "tsv", bind));
    seconds.put("`* :: link > note`", time(nodes, store, "query", "* :: link > note"));
    seconds.put("export", time(2 * nodes, store, "export"));
    Path more = Files.writeString(store.resolveSibling("more.nt"), "<urn:a> <urn:b> <urn:c> .\n");
    seconds.put(
        "append one triple",
        build
            .run(List.of("load", "--append", "--store", store.toString(), more.toString()))
            .seconds());
    return seconds;
  }

  /** Times a command, which must print so many lines. */
  private double time(long lines, Path store, String... command) throws IOException {
    List<String> words =
        Stream.concat(Stream.of(command), Stream.of("--store", store.toString())).toList();
    Contest.Action<String> check =
        () -> {
          long printed = Processes.lines(build.processes().out());
          if (printed != lines) {
            throw new IOException(words + " printed " + printed + " lines, not " + lines);
          }
          return printed + " lines";
        };
    return contest
        .alone(String.join(" ", command), new Contest.Contender(() -> build.run(words), check))
        .seconds();
  }
}
