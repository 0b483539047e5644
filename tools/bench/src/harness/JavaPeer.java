package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Jena, Spark or GraphFrames, by the name of its class and of its profile in the benchmark's pom.
 */
record JavaPeer(String name, String classPath, Processes processes) {
  private static final String OPENED_FOR_SPARK =
      "java.lang java.lang.invoke java.io java.net java.nio java.util java.util.concurrent sun.nio.ch sun.util.calendar";

  static JavaPeer built(String name, Path bench, Processes processes) throws IOException {
    String pom = bench.resolve("pom.xml").toString();
    processes.run(
        List.of("mvn", "-B", "-q", "-f", pom, "-P" + name, "compile", "dependency:build-classpath"),
        Map.of());
    Path build = bench.resolve("target/" + name);
    return new JavaPeer(
        name,
        build.resolve("classes") + ":" + Files.readString(build.resolve("classpath")),
        processes);
  }

  Measured load(Path graph, Path store) throws IOException {
    Processes.delete(store);
    return run("load", graph.toString(), store);
  }

  /** The store of a graph, which is kept between runs. */
  Path store(Path graph) throws IOException {
    return processes.kept(name + "-" + Graphs.name(graph), draft -> load(graph, draft));
  }

  Contest.Contender contender(Workload workload, Path store) {
    Path written = Path.of(store + ".fanout");
    return new Contest.Contender(
        () -> {
          Processes.delete(written);
          return run("query", workload.label(), store);
        },
        () ->
            workload.hasRows()
                ? workload.digest(workload == Workload.FANOUT ? written : processes.out())
                : Workload.value(
                    Files.readString(processes.err())
                        .replaceFirst("(?s).*RESULT answer=(\\S+).*", "$1")));
  }

  Measured run(String action, String subject, Path store) throws IOException {
    Path temporary = Files.createDirectories(processes.work().resolve("tmp"));
    List<String> command =
        new ArrayList<>(List.of("java", "-Xmx4g", "-Djava.io.tmpdir=" + temporary));
    for (String opened : name.equals("Jena") ? new String[0] : OPENED_FOR_SPARK.split(" ")) {
      command.add("--add-opens=java.base/" + opened + "=ALL-UNNAMED");
    }
    command.addAll(List.of("-cp", classPath, "peers." + name, action, subject, store.toString()));
    Measured run =
        processes.run(
            command, Map.of("SPARK_LOCAL_IP", "127.0.0.1", "SPARK_LOCAL_HOSTNAME", "localhost"));
    Processes.delete(temporary);
    double work = Processes.numbers(Files.readString(processes.err()), " work=([\\d.]+)").sum();
    return new Measured(run.seconds(), run.finished(), work, 0);
  }
}
