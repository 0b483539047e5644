package harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** RDFPath's ways to run the papers' queries, beside Jena and Spark; and the loads. */
record Comparison(Launcher build, NativePeers natives, Contest contest) {
  private static final String AUTO = "RDFPath, auto";
  private static final String JOBS = "RDFPath, mapreduce";
  private static final String REPARTITION = "RDFPath, repartition";

  String run(Path graph) throws IOException {
    Processes processes = build.processes();
    JavaPeer jena = JavaPeer.built("Jena", natives.bench(), processes);
    JavaPeer spark = JavaPeer.built("Spark", natives.bench(), processes);
    Path store = processes.work().resolve("rdfpath");

    Path sparkStore = processes.work().resolve("Spark");
    long triples = Processes.lines(graph);
    Measured load = build.load(graph, store);
    Table loads =
        new Table(List.of("Load", "÷ RDFPath's", "Bytes a triple"))
            .row("RDFPath", figures(load, load, store, triples))
            .row("Spark", figures(spark.load(graph, sparkStore), load, sparkStore, triples));
    List<Map<String, Measured>> results = new ArrayList<>();
    for (Workload workload : Workload.values()) {
      Map<String, Contest.Contender> contenders = new LinkedHashMap<>();
      contenders.put(AUTO, workload.of(build, store));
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
    return Table.withMeans("Whole process ÷ RDFPath, auto", labels, ratios(results)).toString()
        + Table.of("Shuffled, KiB", labels, shuffled)
        + loads;
  }

  /** Each engine's times as multiples of ours, whose seconds stand in the part "papers". */
  private static Map<String, double[]> ratios(List<Map<String, Measured>> results) {
    Map<String, double[]> series = Contest.series(results, Measured::seconds);
    double[] auto = series.remove(AUTO);
    series.values().forEach(times -> Arrays.setAll(times, i -> times[i] / auto[i]));
    return series;
  }

  private static double[] figures(Measured load, Measured ours, Path store, long triples)
      throws IOException {
    return new double[] {load.seconds() / ours.seconds(), (double) Processes.size(store) / triples};
  }
}
