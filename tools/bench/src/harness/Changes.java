package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** SPARQL Update and {@code --save-as} on the music graph, beside its load. */
record Changes(Launcher build, Contest contest) {
  private static final String PREFIX = "PREFIX : <http://music.example/> ";
  private static final String BY_ARTIST = "* :: artistTracks > trackTopFans";

  /**
   * A command, which follows another that is not timed if {@code before} has one.
   *
   * @param addsTerms whether it should change the number of terms
   */
  private record Change(String name, boolean addsTerms, List<String> before, List<String> words) {}

  private static final List<Change> CHANGES =
      List.of(
          update(
              "one triple",
              false,
              "INSERT DATA { <http://music.example/user/user1> :userKnows <http://music.example/track/track2> }"),
          update(
              "derived edges, into a large predicate",
              false,
              "INSERT { ?u :userListenedTo ?t } WHERE { ?t :trackTopFans ?u . ?u :userAge ?a FILTER(?a < 20) }"),
          new Change(
              "derived edges, saved again", false, save("fan", BY_ARTIST), save("fan", BY_ARTIST)),
          new Change("the same, under a new predicate", true, List.of(), save("fan", BY_ARTIST)),
          update(
              "a computed number for each track",
              true,
              "INSERT { ?t :minutes ?m } WHERE { ?t :trackDuration ?d BIND(?d / 60000 AS ?m) }"));

  private static Change update(String name, boolean addsTerms, String request) {
    return new Change(name, addsTerms, List.of(), List.of("update", PREFIX + request));
  }

  private static List<String> save(String predicate, String query) {
    return List.of("query", "--save-as", predicate, query);
  }

  String run(Path graph) throws IOException {
    Path loaded = build.processes().work().resolve("unchanged");
    List<Measured> loads = new ArrayList<>();
    for (int round = 0; round < contest.runs(); round++) {
      loads.add(build.load(graph, loaded));
    }
    double load = Measured.median(loads).seconds();
    long triples = count(loaded, "triples");
    Table table = new Table(List.of("", "Thousands of triples", "Seconds", "÷ the load"));
    table.row("load", new double[] {triples / 1000.0, load, 1});
    Path store = build.processes().work().resolve("changed");
    for (Change change : CHANGES) {
      List<Measured> runs = new ArrayList<>();
      for (int round = 0; round < contest.runs(); round++) {
        copy(loaded, store);
        runs.add(measure(change, store));
      }
      long added = count(store, "triples") - triples;
      if (added <= 0) {
        throw new IOException(change.name() + " added no triple");
      }
      double seconds = Measured.median(runs).seconds();
      table.row(change.name(), new double[] {added / 1000.0, seconds, seconds / load});
    }
    Processes.delete(store);
    Processes.delete(loaded);
    return table.toString();
  }

  private Measured measure(Change change, Path store) throws IOException {
    if (!change.before().isEmpty()) {
      run(change.before(), store);
    }
    long terms = count(store, "terms");
    Measured run = run(change.words(), store);
    if (change.addsTerms() != (count(store, "terms") != terms)) {
      throw new IOException(change.name() + " is not the kind of change that it should be");
    }
    return run;
  }

  private Measured run(List<String> words, Path store) throws IOException {
    return build.run(
        Stream.concat(words.stream(), Stream.of("--store", store.toString())).toList());
  }

  private long count(Path store, String what) throws IOException {
    run(List.of("info", "--format", "json"), store);
    String json = Files.readString(build.processes().out());
    return (long) Processes.numbers(json, "\"" + what + "\": ?(\\d+)").findFirst().orElseThrow();
  }

  private static void copy(Path from, Path to) throws IOException {
    Processes.delete(to);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }
}
