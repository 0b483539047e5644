package harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;

/**
 * The generated graph as quads, beside the same triples without graphs: the load, the store's size,
 * queries, and the replacing of a graph.
 */
record NamedGraphs(Launcher build, Contest contest) {
  private static final String GRAPH = "http://graphs.example/g";
  private static final List<Workload> QUERIES =
      List.of(Workload.LOOKUP, Workload.REACH, Workload.FANOUT_COUNT, Workload.FANOUT);

  String run(Path triples) throws IOException {
    long lines = Processes.lines(triples);
    SplittableRandom random = new SplittableRandom(1);
    Map<String, Path> inputs = new LinkedHashMap<>();
    inputs.put("triples", triples);
    inputs.put("1,000 graphs, in turn", quads(triples, "turn", line -> line * 1000 / lines));
    inputs.put("1,000 graphs, at random", quads(triples, "random", line -> random.nextInt(1000)));
    inputs.put("a graph for every 10 triples", quads(triples, "many", line -> line / 10));
    Map<String, Contest.Contender> loads = new LinkedHashMap<>();
    inputs.forEach(
        (name, input) ->
            loads.put(
                name,
                new Contest.Contender(
                    () -> build.load(input, store(input)), () -> count(store(input)))));
    Map<String, Measured> times = new Contest(1).among("load", loads);
    Map<String, List<Measured>> rounds = new LinkedHashMap<>();
    for (String name : loads.keySet()) {
      rounds.put(name, new ArrayList<>(List.of(times.get(name))));
    }
    for (int round = 1; round < contest.runs(); round++) {
      for (String name : loads.keySet()) {
        rounds.get(name).add(loads.get(name).command().run());
      }
    }
    double plain = Measured.median(rounds.get("triples")).seconds();
    Table table = new Table(List.of("Load", "Seconds", "÷ the triples'", "Size ÷ the triples'"));
    for (String name : inputs.keySet()) {
      double seconds = Measured.median(rounds.get(name)).seconds();
      double size =
          (double) Processes.size(store(inputs.get(name))) / Processes.size(store(triples));
      table.row(name, new double[] {seconds, seconds / plain, size});
    }
    return table
        + queries(
            store(triples),
            store(inputs.get("1,000 graphs, at random")),
            store(inputs.get("1,000 graphs, in turn")))
        + replacing(triples);
  }

  private Path store(Path input) {
    return build.processes().work().resolve("graphs-of-" + Graphs.name(input));
  }

  /** The lines of a file, each in the graph whose number a function gives it. */
  private Path quads(Path triples, String way, LongUnaryOperator graph) throws IOException {
    return build
        .processes()
        .kept(
            Graphs.name(triples) + "-" + way + ".nq",
            draft -> {
              try (BufferedReader in = Files.newBufferedReader(triples);
                  Writer out = Files.newBufferedWriter(draft)) {
                long number = 0;
                for (String line = in.readLine(); line != null; line = in.readLine()) {
                  out.append(line, 0, line.length() - 1)
                      .append("<" + GRAPH + graph.applyAsLong(number++) + "> .\n");
                }
              }
            });
  }

  private String count(Path store) throws IOException {
    build.run(List.of("query", "--store", store.toString(), "* :: *.count()"));
    return Files.readString(build.processes().out()).strip();
  }

  /** The whole of both stores must give the same answers. Ten of the graphs give others. */
  private String queries(Path plain, Path named, Path inTurn) throws IOException {
    List<String> ten = new ArrayList<>();
    for (int graph = 0; graph < 10; graph++) {
      ten.addAll(List.of("--graph", GRAPH + graph));
    }
    Table table =
        new Table(
            List.of(
                "Query",
                "Triples, s",
                "All 1,000 graphs ÷ that",
                "10 at random ÷ that",
                "10 in turn ÷ that"));
    for (Workload query : QUERIES) {
      Map<String, Contest.Contender> whole = new LinkedHashMap<>();
      whole.put("triples", query.of(build, plain));
      whole.put("all graphs", query.of(build, named));
      Map<String, Measured> runs = contest.among(query.label(), whole);
      double seconds = runs.get("triples").seconds();
      String[] chosen = ten.toArray(String[]::new);
      double some =
          contest
              .alone(query.label() + " of ten at random", query.of(build, named, chosen))
              .seconds();
      double first =
          contest
              .alone(query.label() + " of ten in turn", query.of(build, inTurn, chosen))
              .seconds();
      table.row(
          query.label(),
          new double[] {
            seconds, runs.get("all graphs").seconds() / seconds, some / seconds, first / seconds
          });
    }
    return table.toString();
  }

  /**
   * A random hundredth of the triples is replaced by as many, a tenth of which have new subjects.
   */
  private String replacing(Path triples) throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    Path input = quads(triples, "hundred", line -> random.nextInt(100));
    Path day = build.processes().work().resolve("day.nt");
    String last = "<" + GRAPH + "0> .";
    try (BufferedReader in = Files.newBufferedReader(input);
        Writer out = Files.newBufferedWriter(day)) {
      long number = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.endsWith(last)) {
          String triple = line.substring(0, line.length() - last.length());
          out.append(number++ % 10 == 0 ? triple.replaceFirst(">", "-new>") : triple).append(".\n");
        }
      }
    }
    String store = store(input).toString();
    List<String> replace =
        List.of("load", "--store", store, "--replace-graph", GRAPH + 0, day.toString());
    Map<String, List<Measured>> runs = new LinkedHashMap<>();
    List.of("load 100 graphs", "replace one", "the same again", "drop it")
        .forEach(name -> runs.put(name, new ArrayList<>()));
    for (int round = 0; round < contest.runs(); round++) {
      runs.get("load 100 graphs").add(build.load(input, store(input)));
      runs.get("replace one").add(build.run(replace));
      String once = count(store(input));
      runs.get("the same again").add(build.run(replace));
      String twice = count(store(input));
      runs.get("drop it")
          .add(build.run(List.of("load", "--store", store, "--drop-graph", GRAPH + 0)));
      if (!twice.equals(once) || count(store(input)).equals(once)) {
        throw new IOException(
            "the store had " + List.of(once, twice, count(store(input))) + " triples");
      }
    }
    double load = Measured.median(runs.get("load 100 graphs")).seconds();
    Table table = new Table(List.of("", "Seconds", "÷ the load"));
    runs.forEach(
        (name, own) ->
            table.row(
                name,
                new double[] {
                  Measured.median(own).seconds(), Measured.median(own).seconds() / load
                }));
    return table.toString();
  }
}
