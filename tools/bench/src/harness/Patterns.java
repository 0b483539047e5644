package harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A star, a chain and a triangle in SPARQL. Jena joins as written, so the selective come first. */
enum Patterns {
  STAR(
      "SELECT ?t (COUNT(?u) AS ?n) { ?u :userCountry 'DE' . ?u :userAge ?a . ?u :userListenedTo ?t FILTER(?a > 30) } GROUP BY ?t ORDER BY DESC(?n) ?t LIMIT 10"),
  CHAIN(
      "SELECT ?u ?t ?d { ?u :userCountry 'JP' . ?u :userListenedTo ?t . ?t :trackDuration ?d FILTER(?d > 400000) }"),
  TRIANGLE(
      "SELECT ?u ?f ?t { ?f :userCountry 'DE' . ?t :trackTopFans ?f . ?t :trackDuration ?d . ?t :trackTopFans ?u . ?u :userCountry 'US' . ?u :userKnows ?f FILTER(?d > 50000) }");

  private final String query;

  Patterns(String query) {
    this.query = query;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The contender that asks this of a build of RDFPath, in a 1 GB heap. */
  Contest.Contender of(Launcher build, Path store, String... options) {
    List<String> words =
        new ArrayList<>(List.of("sparql", "--store", store.toString(), "--format", "tsv"));
    words.addAll(List.of(options));
    words.add("PREFIX : <http://music.example/> " + query);
    return contender(() -> build.withHeap("1g").run(words), build.processes());
  }

  private static Contest.Contender contender(
      Contest.Action<Measured> command, Processes processes) {
    return new Contest.Contender(command, () -> Workload.LOOKUP.digest(processes.out()));
  }

  /** All three, by both of our plans and by Jena. */
  static String compare(Launcher build, JavaPeer jena, Contest contest, Path graph)
      throws IOException {
    Path store = build.store(graph);
    Path jenaStore = jena.store(graph);
    List<Map<String, Measured>> results = new ArrayList<>();
    for (Patterns pattern : values()) {
      Map<String, Contest.Contender> contenders = new LinkedHashMap<>();
      contenders.put("RDFPath, auto", pattern.of(build, store));
      contenders.put("RDFPath, mapreduce", pattern.of(build, store, "--execution", "mapreduce"));
      contenders.put(
          "RDFPath, mapreduce, pairwise",
          pattern.of(build, store, "--execution", "mapreduce", "--plan", "pairwise"));
      contenders.put(
          "Jena", contender(() -> jena.run("query", pattern.query, jenaStore), build.processes()));
      results.add(contest.among(pattern.label(), contenders));
    }
    List<String> labels = Stream.of(values()).map(Patterns::label).toList();
    return Table.of("Whole process, seconds", labels, Contest.series(results, Measured::seconds))
        .toString();
  }
}
