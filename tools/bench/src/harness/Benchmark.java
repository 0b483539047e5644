package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the parts of the benchmark, and puts each one's results in its place in benchmark.md. */
public final class Benchmark {
  private static final List<String> PARTS =
      List.of(
          "papers",
          "shapes",
          "grid",
          "searches",
          "costs",
          "paths",
          "before",
          "updates",
          "graphs",
          "changes",
          "predicates",
          "text",
          "tables",
          "parquet",
          "compare",
          "sparql",
          "diameter",
          "algorithms",
          "algorithms-scale",
          "graphframes",
          "depth",
          "scale");

  private Benchmark() {}

  public static void main(String[] args) throws IOException {
    Path tools = Path.of(args[0]);
    Map<String, String> options =
        new HashMap<>(
            Map.of(
                "--work",
                tools.resolve("bench/target/work").toString(),
                "--out",
                tools.resolveSibling("docs").toString(),
                "--triples",
                "10000000",
                "--lastfm",
                tools.resolve("../../shared/data/lastfm-asia/lastfm-asia.nt.gz").toString(),
                "--routes",
                tools
                    .resolve("../../shared/data/air-routes/air-routes-latest-edges.csv")
                    .toString(),
                "--before",
                "",
                "--limit",
                "60",
                "--runs",
                "3"));
    List<String> parts = new ArrayList<>();
    for (int i = 1; i < args.length; i++) {
      if (options.containsKey(args[i]) && i + 1 < args.length) {
        options.put(args[i], args[++i]);
      } else if (PARTS.contains(args[i])) {
        parts.add(args[i]);
      } else {
        System.err.println(
            "usage: tools/benchmark [--work DIR] [--out DIR] [--triples N] [--runs N] [--limit SECONDS] [--before LAUNCHER] [--lastfm FILE] [--routes FILE] "
                + PARTS);
        System.exit(2);
      }
    }
    Path docs = Files.createDirectories(Path.of(options.get("--out"), "img")).getParent();
    Processes processes =
        new Processes(
            Files.createDirectories(Path.of(options.get("--work")).toAbsolutePath()),
            Processes.UNLIMITED);
    Launcher build = Launcher.prepared(tools.resolve("rdfpath"), processes);
    for (String part : parts.isEmpty() ? PARTS : parts) {
      if (part.equals("diameter") && !Files.exists(Path.of(options.get("--lastfm")))) {
        System.err.println(
            "skipped diameter: the public data " + options.get("--lastfm") + " is absent");
      } else if (List.of("algorithms", "graphframes").contains(part)
          && !published(build, options).arePresent()) {
        System.err.println("skipped " + part + ": the public data is absent");
      } else if (part.equals("before") && options.get("--before").isEmpty()) {
        System.err.println("skipped before: no --before names another build's launcher");
      } else if (part.equals("before")) {
        // It compares two builds for whoever changes the code, and is no part of the manual.
        System.out.print(run(part, build, tools.resolve("bench"), options));
      } else {
        publish(
            docs.resolve("benchmark.md"), part, run(part, build, tools.resolve("bench"), options));
      }
    }
  }

  private static String run(String part, Launcher build, Path bench, Map<String, String> options)
      throws IOException {
    long triples = Long.parseLong(options.get("--triples"));
    Contest contest = new Contest(Integer.parseInt(options.get("--runs")));
    Graphs graphs = new Graphs(build);
    NativePeers peers = new NativePeers(bench, build.processes());
    NativeComparison natives =
        new NativeComparison(
            build, peers, contest, Duration.ofSeconds(Long.parseLong(options.get("--limit"))));
    return switch (part) {
      case "papers", "shapes" -> natives.run(part, graphs.music(triples));
      case "grid" -> natives.run(part, graphs.grid());
      case "searches" ->
          new Searches(build.withHeap("1g"), contest.runs()).run(graphs.music(triples));
      case "paths" ->
          new PathQuestions(build.withHeap("1g"), peers, contest, natives.limit())
              .run(graphs.music(triples));
      case "depth" ->
          new Scaling(build, graphs, contest).depths(triples, Path.of(options.get("--out")));
      case "costs" ->
          new Cheapest(build, peers, contest, natives.limit())
              .run(graphs, Path.of(options.get("--routes")).toAbsolutePath());
      case "before" ->
          new BeforeAndAfter(
                  Launcher.prepared(
                      Path.of(options.get("--before")).toAbsolutePath(), build.processes()),
                  build,
                  contest)
              .run(graphs.music(triples));
      case "updates" -> new Updates(build, peers, contest).run(graphs.music(triples));
      case "predicates" -> new Updates(build, peers, contest).predicates();
      case "text" -> new TextGraph(build.withHeap("1g"), graphs, contest).run(triples);
      case "tables" -> new TableLoads(build, contest.runs()).run(triples / 2);
      case "parquet" -> new ParquetLoads(build, peers, contest.runs()).run(triples);
      case "changes" -> new Changes(build, contest).run(graphs.music(triples));
      case "graphs" -> new NamedGraphs(build, contest).run(graphs.music(triples));
      case "compare" ->
          new Comparison(build.withProfile(), peers, contest).run(graphs.music(triples));
      case "sparql" ->
          Patterns.compare(
              build,
              JavaPeer.built("Jena", bench, build.processes()),
              contest,
              graphs.music(triples));
      case "algorithms" ->
          new Algorithms(build, graphs, contest, natives.limit())
              .beside(
                  new AlgorithmPeers(bench.resolve("algorithms"), build.processes()),
                  published(build, options),
                  triples);
      case "algorithms-scale" ->
          new Algorithms(build, graphs, contest, natives.limit()).scale(triples);
      case "graphframes" ->
          BesideGraphFrames.prepared(build, bench, contest, natives.limit())
              .run(published(build, options), graphs.music(triples));
      case "diameter" ->
          new Diameter(build, contest.runs())
              .run(Path.of(options.get("--lastfm")).toAbsolutePath());
      default ->
          new Scaling(build.withHeap("2g"), graphs, contest)
              .run(triples, Path.of(options.get("--out")));
    };
  }

  /** The graphs in the folder of public data, which is the one that has LastFM Asia's folder. */
  private static PublishedGraphs published(Launcher build, Map<String, String> options) {
    return new PublishedGraphs(
        Path.of(options.get("--lastfm")).toAbsolutePath().resolve("../..").normalize(),
        build.processes());
  }

  private static void publish(Path page, String part, String results) throws IOException {
    String open = "<!-- " + part + " -->\n";
    String close = "<!-- end of " + part + " -->\n";
    String text = Files.exists(page) ? Files.readString(page) : "";
    text = text.contains(open) ? text : text + open + close;
    String machine =
        "Measured on "
            + Runtime.getRuntime().availableProcessors()
            + " cores of "
            + processor()
            + ", Java "
            + Runtime.version().feature()
            + ".\n\n";
    Files.writeString(
        page,
        text.substring(0, text.indexOf(open))
            + open
            + machine
            + results
            + text.substring(text.indexOf(close)));
    System.out.print(results);
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(info) ? Files.readAllLines(info) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.replaceFirst(".*: ", ""))
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
