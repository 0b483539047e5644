package harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Variants of a search, each beside the plain search that it should cost little more than. */
record Searches(Launcher build, int runs) {
  private static final String DISTANCE = "user5 :: userKnows(*).distance(user77)";

  private record Variant(String name, List<String> words) {
    Variant(String name, String... words) {
      this(name, List.of(words));
    }
  }

  private static final List<Variant> VARIANTS =
      List.of(
          new Variant(
              "a step before it", "query", "user5 :: userKnows > userKnows(*).distance(user77)"),
          new Variant("`--shortest 2`", "query", "--shortest", "2", DISTANCE),
          new Variant("`--shortest 100`", "query", "--shortest", "100", DISTANCE),
          new Variant("`--shortest all`", "query", "--shortest", "all", DISTANCE),
          new Variant(
              "as SPARQL's ASK",
              "sparql",
              "PREFIX : <http://music.example/> PREFIX user: <http://music.example/user/> ASK { user:user5 :userKnows+ user:user77 }"));

  String run(Path graph) throws IOException {
    Path store = build.store(graph);
    Table table = new Table(List.of("Variant", "÷ the plain search"));
    for (Variant variant : VARIANTS) {
      List<Measured> own = new ArrayList<>();
      List<Measured> plain = new ArrayList<>();
      for (int run = 0; run < runs; run++) {
        own.add(time(variant.words(), store));
        plain.add(time(List.of("query", DISTANCE), store));
      }
      table.row(
          variant.name(),
          new double[] {Measured.median(own).seconds() / Measured.median(plain).seconds()});
    }
    return table.toString();
  }

  private Measured time(List<String> words, Path store) throws IOException {
    return build.run(
        Stream.concat(words.stream(), Stream.of("--store", store.toString())).toList());
  }
}
