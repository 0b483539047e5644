package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Cheapest paths beside Ladybug's, the five best routes beside the best, and the jobs that each
 * needs.
 */
record Cheapest(Launcher build, NativePeers peers, Contest contest, Duration limit) {
  private static final String OURS = "RDFPath";
  private static final String ROUTE = "3 :: route {cost(dist)} (*).distance(65)";

  String run(Graphs graphs, Path airRoutes) throws IOException {
    Table table = new Table(List.of("Seconds", OURS, "Ladybug", "Ratio", "Jobs", "Jobs by levels"));
    for (Question question : Question.in(peers.bench().resolve("questions/costs.ini"))) {
      boolean social = question.name().startsWith("social");
      Path edges = social ? graphs.weightedSocial() : graphs.weightedGrid();
      Path store = build.storeOfEdges(edges);
      Map<String, Contest.Contender> contenders = new LinkedHashMap<>();
      contenders.put(OURS, question.of(build, store));
      contenders.putAll(
          peers.contenders(
              question, peers.weighted(edges), limit, () -> question.answer(build.processes(), 0)));
      Map<String, Measured> runs = contest.among(question.name(), contenders);
      Measured theirs = runs.get("Ladybug");
      List<String> words =
          List.of("query", "--store", store.toString(), question.texts().get("query"));
      table.row(
          List.of(
              question.name(),
              runs.get(OURS).cell(),
              theirs.cell(),
              (theirs.finished() ? "" : "under ")
                  + Table.number(runs.get(OURS).seconds() / theirs.seconds()),
              stages(words),
              stages(words, "--disable-rule=search-best-first")));
    }
    if (!Files.exists(airRoutes)) {
      System.err.println(
          "skipped the five best routes: the public data " + airRoutes + " is absent");
      return table.toString();
    }
    return table + routes(build.storeOfEdges(airRoutes));
  }

  private String routes(Path store) throws IOException {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    Map<String, Contest.Contender> contenders = new LinkedHashMap<>();
    for (String count : List.of("1", "5")) {
      List<String> words =
          List.of(
              "query", "--store", store.toString(), "--cycles=none", "--shortest=" + count, ROUTE);
      commands.put(count, words);
      contenders.put(
          count,
          new Contest.Contender(
              () -> build.run(words), () -> Files.readAllLines(build.processes().out()).get(0)));
    }
    Map<String, Measured> runs = contest.among("routes", contenders);
    Table table = new Table(List.of("Best routes", "Seconds", "Ratio", "Jobs", "Jobs by levels"));
    for (String count : commands.keySet()) {
      table.row(
          List.of(
              count,
              runs.get(count).cell(),
              Table.number(runs.get(count).seconds() / runs.get("1").seconds()),
              stages(commands.get(count)),
              stages(commands.get(count), "--disable-rule=search-best-first")));
    }
    return table.toString();
  }

  /** How many stages a query has. Each is a job under {@code --execution mapreduce}. */
  private String stages(List<String> words, String... options) throws IOException {
    Path profile = build.processes().work().resolve("stages.json");
    List<String> command = new ArrayList<>(words);
    command.addAll(List.of(options));
    command.addAll(List.of("--profile-json", profile.toString()));
    build.run(command);
    return Long.toString(
        Processes.numbers(Files.readString(profile), "\"rowsIn\": (\\d+)").count());
  }
}
