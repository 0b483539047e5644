package harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The whole-graph algorithms as jobs, beside GraphFrames on Spark. RDFPath's tasks are given too
 * little memory for more than a quarter of the edges, and Spark is given 4 GB.
 */
record BesideGraphFrames(Launcher build, JavaPeer peer, Contest contest, Duration limit) {
  /** What an edge takes as a pair of ids, and as a record in a buffer. */
  private static final int PAIR_BYTES = 16;

  private static final int RECORD_BYTES = 44;

  /** The edges of one predicate in a file of N-Triples. */
  record Graph(Path file, String edge) {}

  /** A question as RDFPath puts it. The peer knows it by its name in lower case. */
  private enum Task {
    COMPONENTS("components().count()"),
    PAGERANK("pagerank(iterations = 20).top(1)"),
    PROPAGATION("communities(propagation, iterations = 10).count()"),
    TRIANGLES("triangles().top(1)");

    final String function;

    Task(String function) {
      this.function = function;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    /**
     * The number that ends an answer. GraphFrames drops the rank of nodes without edges and scales
     * the rest up at the end, so after 20 rounds two digits of a rank agree.
     */
    String value(String answer) {
      String number = answer.strip().replaceFirst(".*\t", "");
      return this == PAGERANK
          ? String.format(Locale.ROOT, "%.1e", Double.parseDouble(number))
          : number;
    }
  }

  /** A contest in which GraphFrames, whose runs take minutes, may take ten times the limit. */
  static BesideGraphFrames prepared(Launcher build, Path bench, Contest contest, Duration limit)
      throws IOException {
    JavaPeer peer = JavaPeer.built("GraphFrames", bench, build.processes());
    return new BesideGraphFrames(build, peer, contest, limit.multipliedBy(10));
  }

  String run(PublishedGraphs published, Path music) throws IOException {
    return run(
        List.of(
            new Graph(published.web(), "link"),
            new Graph(published.roads(), "road"),
            new Graph(music, "userKnows")));
  }

  String run(List<Graph> graphs) throws IOException {
    Table table =
        new Table(
            List.of("Whole process, seconds", "", "RDFPath", "its jobs", "GraphFrames", "ratio"));
    for (Graph graph : graphs) {
      String name = Graphs.name(graph.file());
      Path pairs =
          build.processes().kept(name + "-" + graph.edge() + ".pairs", to -> writePairs(graph, to));
      long quarter = Processes.lines(pairs) / 4;
      for (Task task : Task.values()) {
        Map<String, Contest.Contender> contenders = new LinkedHashMap<>();
        List<Long> jobs = new ArrayList<>();
        contenders.put("RDFPath", ours(graph, task, quarter, jobs));
        contenders.put("GraphFrames", theirs(peer.store(pairs), task));
        Map<String, Measured> runs = contest.among(name + " " + task.label(), contenders);
        Measured theirs = runs.get("GraphFrames");
        table.row(
            List.of(
                name,
                task.label(),
                runs.get("RDFPath").cell(),
                jobs.get(0).toString(),
                Double.isNaN(theirs.seconds()) ? "out of memory" : theirs.cell(),
                Double.isNaN(theirs.seconds())
                    ? ""
                    : (theirs.finished() ? "" : "under ")
                        + Table.number(runs.get("RDFPath").seconds() / theirs.seconds())));
      }
    }
    return table.toString();
  }

  /** RDFPath with room for so many edges. Each run adds its number of jobs to a list. */
  private Contest.Contender ours(Graph graph, Task task, long edges, List<Long> jobs)
      throws IOException {
    Path profile = build.processes().work().resolve("profile.json");
    List<String> command =
        List.of(
            "query",
            "--store=" + build.store(graph.file()),
            "--execution=mapreduce",
            "--profile-json=" + profile,
            "-Drdfpath.graph.bytes=" + PAIR_BYTES * edges,
            "-Drdfpath.buffer.bytes=" + RECORD_BYTES * edges,
            "* :: " + graph.edge() + "." + task.function);
    return new Contest.Contender(
        () -> {
          Measured run = build.run(command);
          jobs.add(Processes.numbers(Files.readString(profile), "\"job_\\w+_(\\d+)\"").count());
          return run;
        },
        () -> task.value(Files.readString(build.processes().out())));
  }

  private Contest.Contender theirs(Path store, Task task) {
    JavaPeer limited = new JavaPeer(peer.name(), peer.classPath(), peer.processes().within(limit));
    return new Contest.Contender(
        () -> {
          try {
            return limited.run("query", task.label(), store);
          } catch (IOException e) {
            if (!Files.readString(build.processes().err()).contains("OutOfMemoryError")) {
              throw e;
            }
            return new Measured(Double.NaN, false, 0, 0);
          }
        },
        () ->
            task.value(
                Files.readString(build.processes().err())
                    .replaceFirst("(?s).*RESULT answer=(\\S+).*", "$1")));
  }

  /** Writes each edge as the IRIs of its ends, with a space between them. */
  private static void writePairs(Graph graph, Path file) throws IOException {
    try (BufferedReader lines = Files.newBufferedReader(graph.file());
        Writer out = Files.newBufferedWriter(file)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] terms = line.split(" ");
        if (terms[1].endsWith("/" + graph.edge() + ">")) {
          out.write((terms[0] + " " + terms[2] + "\n").replace("<", "").replace(">", ""));
        }
      }
    }
  }
}
