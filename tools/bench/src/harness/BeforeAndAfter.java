package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Another build beside this one, each on a store of its own: the load, and queries in both modes.
 */
record BeforeAndAfter(Launcher before, Launcher after, Contest contest) {
  private static final String BEFORE = "Before";
  private static final String AFTER = "After";

  /** How to put one question to a build. */
  private interface Asking {
    Contest.Contender of(Launcher build, Path store);
  }

  String run(Path graph) throws IOException {
    Table table = new Table(List.of("Seconds", BEFORE, AFTER, "After ÷ before"));
    measure(
        table,
        "load",
        (build, store) ->
            new Contest.Contender(
                () -> build.load(graph, store),
                () ->
                    Files.readString(build.processes().err())
                        .replaceFirst("(?s).*holds (.*? terms).*", "$1")));
    for (String mode : List.of("auto", "mapreduce")) {
      List<Map<String, Measured>> results = new ArrayList<>();
      for (Workload workload : Workload.values()) {
        results.add(
            measure(
                table,
                workload.label() + ", " + mode,
                (build, store) -> workload.of(build, store, "--execution", mode)));
      }
      Map<String, double[]> seconds = Contest.series(results, Measured::seconds);
      row(
          table,
          "geometric mean of the eight, " + mode,
          Table.mean(seconds.get(BEFORE)),
          Table.mean(seconds.get(AFTER)));
      for (Patterns pattern : Patterns.values()) {
        measure(
            table,
            pattern.label() + ", " + mode,
            (build, store) -> pattern.of(build, store, "--execution", mode));
      }
    }
    return table.toString();
  }

  private Map<String, Measured> measure(Table table, String name, Asking asking)
      throws IOException {
    Map<String, Contest.Contender> contenders = new LinkedHashMap<>();
    contenders.put(BEFORE, asking.of(before, after.processes().work().resolve("before")));
    contenders.put(AFTER, asking.of(after, after.processes().work().resolve("after")));
    Map<String, Measured> runs = contest.among(name, contenders);
    row(table, name, runs.get(BEFORE).seconds(), runs.get(AFTER).seconds());
    return runs;
  }

  private static void row(Table table, String name, double before, double after) {
    table.row(name, new double[] {before, after, after / before});
  }
}
