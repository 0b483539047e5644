package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The whole-graph algorithms beside igraph and Kuzu, and their time against the size of the graph.
 */
record Algorithms(Launcher build, Graphs graphs, Contest contest, Duration limit) {
  private static final double RANK_ERROR = 1e-3;
  private static final double MODULARITY_ERROR = 0.02;

  /** How a peer's answer is held to ours. Every answer is at most ten numbers. */
  private enum Check {
    EQUAL,
    /** Kuzu drops the rank of sinks, which scales all ranks alike. */
    PROPORTIONAL,
    MODULARITY,
    /** The peer computes something else of the same name, or another sample; it is only timed. */
    NONE,
    ABSENT
  }

  /** Each question as a query ends, and how igraph's and Kuzu's answers are checked. */
  private enum Question {
    COMPONENTS("components().sizes().top(10)", Check.EQUAL, Check.EQUAL),
    STRONG("components(strong).sizes().top(10)", Check.EQUAL, Check.EQUAL),
    PAGERANK("pagerank().top(10)", Check.PROPORTIONAL, Check.PROPORTIONAL),
    COMMUNITIES("communities().sizes().top(10)", Check.MODULARITY, Check.NONE),
    PROPAGATION("communities(propagation).sizes().top(10)", Check.NONE, Check.ABSENT),
    TRIANGLES("triangles().top(10)", Check.EQUAL, Check.ABSENT),
    CLUSTERING("clustering().top(10)", Check.NONE, Check.ABSENT),
    SAMPLES("betweenness(samples = 32).top(10)", Check.NONE, Check.ABSENT),
    BETWEENNESS("betweenness().top(10)", Check.EQUAL, Check.ABSENT);

    private final String call;
    private final Check igraph;
    private final Check kuzu;

    Question(String call, Check igraph, Check kuzu) {
      this.call = call;
      this.igraph = igraph;
      this.kuzu = kuzu;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private record Case(Path graph, String edge, Question question) {}

  String beside(AlgorithmPeers peers, PublishedGraphs published, long triples) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (Question question : Question.values()) {
      if (question == Question.BETWEENNESS) {
        cases.add(new Case(published.lastFm(), "knows", question));
      } else {
        cases.add(new Case(published.web(), "link", question));
        cases.add(new Case(published.roads(), "road", question));
        cases.add(new Case(graphs.music(triples), "userKnows", question));
      }
    }
    Table table =
        new Table(
            List.of(
                "Whole process, seconds",
                "Graph",
                "RDFPath",
                "igraph",
                "Kuzu",
                "÷ the faster peer"));
    List<Double> ratios = new ArrayList<>();
    for (Case each : cases) {
      Map<String, Measured> runs = time(each, peers);
      Measured kuzu = runs.get("Kuzu");
      double faster =
          Math.min(runs.get("igraph").seconds(), kuzu == null ? Double.MAX_VALUE : kuzu.seconds());
      double ratio = runs.get("RDFPath").seconds() / faster;
      if (each.question.igraph != Check.NONE) {
        ratios.add(ratio);
      }
      table.row(
          List.of(
              "`" + each.question.call.replaceFirst("\\)\\..*", ")") + "`",
              Graphs.name(each.graph).replaceFirst("-.*", ""),
              runs.get("RDFPath").cell(),
              cell(runs.get("igraph"), each.question.igraph),
              kuzu == null ? "" : cell(kuzu, each.question.kuzu),
              Table.number(ratio)));
    }
    return table
        + "A time in brackets is of an answer that is not compared with ours. Over the "
        + ratios.size()
        + " rows with compared answers, the ratio's geometric mean is "
        + Table.number(Table.mean(ratios.stream().mapToDouble(ratio -> ratio).toArray()))
        + " and its worst is "
        + Table.number(Collections.max(ratios))
        + ".\n\n";
  }

  private static String cell(Measured run, Check check) {
    return check == Check.NONE ? "(" + run.cell() + ")" : run.cell();
  }

  private Map<String, Measured> time(Case asked, AlgorithmPeers peers) throws IOException {
    Path store = build.store(asked.graph);
    Path files = peers.files(asked.graph, asked.edge);
    Processes limited = build.processes().within(limit);
    Question question = asked.question;
    List<double[]> ours = new ArrayList<>();
    Map<String, Contest.Contender> contenders = new LinkedHashMap<>();
    contenders.put(
        "RDFPath",
        new Contest.Contender(
            () -> query(build, store, asked.edge, question),
            () -> {
              ours.add(question == Question.COMMUNITIES ? modularity() : numbers());
              return "as RDFPath";
            }));
    contenders.put(
        "igraph",
        new Contest.Contender(
            () -> peers.igraph(limited, question.label(), files.toString()),
            () -> verdict(question.igraph, ours.get(0))));
    if (question.kuzu != Check.ABSENT) {
      contenders.put(
          "Kuzu",
          new Contest.Contender(
              () -> peers.kuzu(limited, question.label(), files),
              () -> verdict(question.kuzu, ours.get(0))));
    }
    return contest.among(question.label() + " of " + Graphs.name(asked.graph), contenders);
  }

  private static Measured query(Launcher launcher, Path store, String edge, Question question)
      throws IOException {
    return launcher.run(
        List.of("query", "--store", store.toString(), "* :: " + edge + "." + question.call));
  }

  /** The last cell of each row that the last process has printed. */
  private double[] numbers() throws IOException {
    return Files.readAllLines(build.processes().out()).stream()
        .mapToDouble(row -> Double.parseDouble(row.replaceFirst(".*\t", "")))
        .toArray();
  }

  private double[] modularity() throws IOException {
    return Processes.numbers(
            Files.readString(build.processes().err()), "modularity\\D*(\\d\\.\\d+)")
        .toArray();
  }

  private String verdict(Check check, double[] ours) throws IOException {
    double[] theirs = numbers();
    boolean agrees =
        check == Check.NONE
            || (theirs.length == ours.length
                && IntStream.range(0, ours.length)
                    .allMatch(
                        i ->
                            switch (check) {
                              case MODULARITY -> ours[i] >= theirs[i] - MODULARITY_ERROR;
                              case PROPORTIONAL ->
                                  Math.abs(ours[i] / ours[0] * theirs[0] / theirs[i] - 1)
                                      < RANK_ERROR;
                              default -> Math.abs(ours[i] - theirs[i]) <= 1e-10 * ours[i];
                            }));
    return agrees
        ? "as RDFPath"
        : Arrays.toString(theirs) + ", where RDFPath has " + Arrays.toString(ours);
  }

  /** Components and PageRank of the music graph at a size and at ten times that, in a 2 GB heap. */
  String scale(long triples) throws IOException {
    Launcher small = build.withHeap("2g");
    List<Path> stores =
        List.of(small.store(graphs.music(triples)), small.store(graphs.music(10 * triples)));
    Table table =
        new Table(
            List.of(
                "Whole process, seconds",
                Scaling.millions(triples),
                Scaling.millions(10 * triples),
                "Ratio"));
    for (String edge : List.of("userKnows", "*")) {
      for (Question question : List.of(Question.COMPONENTS, Question.PAGERANK)) {
        double[] seconds = new double[3];
        for (int i = 0; i < stores.size(); i++) {
          Path store = stores.get(i);
          seconds[i] =
              contest
                  .alone(
                      question.label() + " of " + edge,
                      new Contest.Contender(
                          () -> query(small, store, edge, question),
                          () -> Arrays.toString(numbers())))
                  .seconds();
        }
        seconds[2] = seconds[1] / seconds[0];
        table.row("`* :: " + edge + "." + question.call + "`", seconds);
      }
    }
    return table.toString();
  }
}
