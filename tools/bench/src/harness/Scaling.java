package harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The papers' two curves: time against triples, and against the depth of a search. */
record Scaling(Launcher build, Graphs graphs, Contest contest) {

  private static final int MAX_DEPTH = 10;
  private static final List<Workload> QUERIES =
      List.of(Workload.LOOKUP, Workload.AVERAGE, Workload.FANOUT_COUNT, Workload.FANOUT);

  String run(long size, Path docs) throws IOException {
    long[] sizes = {size / 10, size * 3 / 10, size, size * 3, size * 10};
    Map<String, double[]> series = new LinkedHashMap<>();

    for (int i = 0; i < sizes.length; i++) {
      Path store = build.processes().work().resolve("scaled");
      series.computeIfAbsent("load", name -> new double[sizes.length])[i] =
          build.load(graphs.music(sizes[i]), store).seconds();
      for (Workload workload : QUERIES) {
        series.computeIfAbsent(workload.label(), name -> new double[sizes.length])[i] =
            contest.alone(workload.label(), workload.of(build, store)).seconds();
      }

      System.err.println(sizes[i] + " triples: done");
    }

    List<String> labels = Arrays.stream(sizes).mapToObj(Scaling::millions).toList();
    String picture =
        curve(docs, "triples", "Seconds against triples, in a 2 GB heap", labels, series);
    String largest = labels.get(sizes.length - 1);
    Table table = new Table(List.of("", largest + ", seconds", "÷ the time at " + millions(size)));
    series.forEach(
        (name, times) ->
            table.row(
                name, new double[] {times[sizes.length - 1], times[sizes.length - 1] / times[2]}));
    return picture + table;
  }

  String depths(long size, Path docs) throws IOException {
    Path store = build.store(graphs.music(size));
    Map<String, double[]> series = new LinkedHashMap<>();
    for (String execution : List.of("auto", "mapreduce")) {
      series.put(execution, new double[MAX_DEPTH]);
      for (int depth = 1; depth <= MAX_DEPTH; depth++) {
        series.get(execution)[depth - 1] =
            build
                .run(
                    List.of(
                        "query",
                        "--store",
                        store.toString(),
                        "--execution",
                        execution,
                        "user5 :: userKnows(*" + depth + ").count()"))
                .seconds();
      }
    }
    return curve(
        docs,
        "depth",
        "Seconds of user5 :: userKnows(*n).count() against n, " + millions(size) + " triples",
        IntStream.rangeClosed(1, MAX_DEPTH).mapToObj(Integer::toString).toList(),
        series);
  }

  private static String curve(
      Path docs, String name, String title, List<String> labels, Map<String, double[]> series)
      throws IOException {
    Plot.write(docs.resolve("img/" + name + ".svg"), title, labels, series);

    return "![" + title + "](img/" + name + ".svg)\n\n";
  }

  static String millions(long triples) {
    return String.valueOf(triples / 1e6).replaceFirst("\\.0$", "") + "M";
  }
}
