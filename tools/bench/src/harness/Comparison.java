package harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** RDFPath's ways to run the papers' queries, beside Jena and Spark; and the loads. */
record Comparison(Launcher build, NativePeers natives, Contest contest) {
  private static final String JOBS = "RDFPath, mapreduce";
  private static final String REPARTITION = "RDFPath, repartition";

  String run(Path graph) throws IOException {
    Processes processes = build.processes();
    JavaPeer jena = JavaPeer.built("Jena", natives.bench(), processes);
    JavaPeer spark = JavaPeer.built("Spark", natives.bench(), processes);
    Path store = processes.work().resolve("rdfpath");
    Path duckdbStore = processes.work().resolve("DuckDB");
    Path sparkStore = processes.work().resolve("Spark");
    long triples = Processes.lines(graph);
    Table loads =
        new Table(List.of("Load", "Seconds", "Bytes a triple"))
            .row("RDFPath", figures(build.load(graph, store), store, triples))
            .row("DuckDB", figures(natives.loadDuckdb(graph, duckdbStore), duckdbStore, triples))
            .row("Spark", figures(spark.load(graph, sparkStore), sparkStore, triples));
    List<Map<String, Measured>> results = new ArrayList<>();
    for (Workload workload : Workload.values()) {
      Map<String, Contest.Contender> contenders = new LinkedHashMap<>();
      contenders.put("RDFPath, auto", workload.of(build, store));
      contenders.put(JOBS, workload.of(build, store, "--execution", "mapreduce"));
      contenders.put(
          REPARTITION,
          workload.of(build, store, "--execution", "mapreduce", "--join", "repartition"));
      contenders.put("Jena", jena.contender(workload, jena.store(graph)));
      contenders.put("Spark", spark.contender(workload, sparkStore));
      results.add(contest.among(workload.label(), contenders));
    }
    List<String> labels = Stream.of(Workload.values()).map(Workload::label).toList();
    Map<String, double[]> shuffled = Contest.series(results, run -> run.shuffleBytes() / 1024.0);
    shuffled.keySet().retainAll(List.of(JOBS, REPARTITION));
    return Table.withMeans(
                "Whole process, seconds", labels, Contest.series(results, Measured::seconds))
            .toString()
        + Table.withMeans(
            "After start-up, seconds", labels, Contest.series(results, Measured::workSeconds))
        + Table.of("Shuffled, KiB", labels, shuffled)
        + loads;
  }

  private static double[] figures(Measured load, Path store, long triples) throws IOException {
    return new double[] {load.seconds(), (double) Processes.size(store) / triples};
  }
}
