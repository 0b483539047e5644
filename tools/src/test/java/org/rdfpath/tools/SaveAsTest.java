package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code query --save-as}. */
@Tag("slow")
class SaveAsTest {
  @TempDir Path folder;
  private Path store;

  @BeforeEach
  void load() throws IOException {
    String graph =
        """
        @prefix : <http://e/> .
        :a :p :b, _:x ; :age 30 . _:x :p :b . :b :p :c ; :age 20 . :d :p :e .
        """;
    store = Cli.load(folder, Files.writeString(folder.resolve("graph.ttl"), graph));
  }

  private Outcome save(String predicate, String query, Object... more) {
    return Cli.query(store, "--save-as", predicate, query, Cli.words(more));
  }

  private List<String> saved(String predicate) {
    Cli.run("verify", "--store", store).succeeded();
    return Cli.triples(store).stream()
        .filter(line -> line.contains(" <http://e/" + predicate + "> "))
        .map(
            line ->
                line.replace(" <http://e/" + predicate + ">", "")
                    .replaceAll("<http://e/|<http[^>]*#|>| \\.$", ""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          * :: p > p                => a b; a c; _:b0_x c
          a :: p(*)                 => a b; a c; a _:b0_x
          a :: p(*).distance(c)     => a c
          * :: p [age = min(1)]     => a b; _:b0_x b
          * :: p.count(by start)    => a "2"^^integer; b "1"^^integer; d "1"^^integer; _:b0_x "1"^^integer
          * :: p.count(by end).top(1) => b "2"^^integer
          * :: p > age.avg(by start)  => a "20"^^decimal; _:b0_x "20"^^decimal
          * :: p.components()       => a _:b0_x; b _:b0_x; c _:b0_x; _:b0_x _:b0_x; d d; e d
          * :: p.triangles().top(3) => a "1"^^integer; b "1"^^integer; _:b0_x "1"^^integer
          * :: p.select(start, end > age) => a "20"^^integer; _:b0_x "20"^^integer
          """)
  void savesEachKindOfAnswer(String query, String triples) {
    // The second run finds the predicate and all other terms in the store.
    for (String execution :
        List.of(
            "auto", query.contains("(by start") || query.endsWith("p") ? "mapreduce" : "auto")) {
      assertThat(save("new", query, "--execution", execution).rows()).isEmpty();
      assertThat(saved("new")).containsExactlyInAnyOrder(triples.split("; "));
    }
  }

  @Test
  void ranksCanBeAskedForAfterwards() {
    String best = Cli.query(store, "* :: p.pagerank().top(1)").row();
    assertThat(save("rank", "* :: p.pagerank()").succeeded().err())
        .contains("saved 6 triples of <http://e/rank>");
    assertThat(Cli.query(store, "* :: rank.max(by start).top(1)").row()).isEqualTo(best);
  }

  @Test
  void aLaterAnswerTakesThePlaceOfTheEarlier() {
    List<String> before = Cli.triples(store);
    save("new", "* :: p.count(by start)").succeeded();
    assertThat(save("new", "d :: p").succeeded().err()).contains("saved 1 triple", "in place of 4");
    assertThat(saved("new")).containsExactly("d e");
    save(":new", "c :: p").succeeded();
    assertThat(Cli.triples(store)).isEqualTo(before);
  }

  @Test
  void triplesThatWereNotSavedNeedReplace() throws IOException {
    save("age", "d :: p").failed(2, "2 triples of <http://e/age>", "--replace");
    save("new", "d :: p").succeeded();
    Cli.run(
            "load",
            "--store",
            store,
            "--append",
            Graphs.write(folder.resolve("1.nt"), Graphs.chain(1)))
        .succeeded();
    Cli.run("update", "--store", store, "INSERT DATA { :f :p :g }").succeeded();
    save("new", "b :: p").succeeded();
    Cli.run("update", "--store", store, "INSERT DATA { :f :new :g }").succeeded();
    save("new", "d :: p").failed(2, "not made by --save-as or changed since");
    assertThat(saved("new")).containsExactly("b c", "f g");
    save("age", "d :: p", "--replace").succeeded();
    save("age", "b :: p").succeeded();
    assertThat(saved("age")).containsExactly("b c");
  }

  @Test
  void aLiteralIsNoSubject() {
    assertThat(save("new", "* :: (^age | p)").succeeded().err())
        .contains("left out 2 rows that begin with a literal");
    assertThat(saved("new")).hasSize(5);
  }

  @Test
  void asksTheChosenGraphsAndKeepsTheFormat() {
    save("<http://e/new>", "d :: p").succeeded();
    assertThat(
            Cli.walk(store).stream().filter(file -> file.endsWith("manifest.json")).map(Cli::text))
        .singleElement()
        .asString()
        .contains("\"format\": 1");
    Cli.run("update", "--store", store, "INSERT DATA { GRAPH :g { :a :p :e } }").succeeded();
    save("e:new", "PREFIX e: <http://e/> * :: p", "--graph", "g").succeeded();
    assertThat(saved("new")).containsExactly("a e");
  }

  @Test
  void whatCannotBeSavedIsRefusedBeforeTheStoreIsClaimed() {
    List<Path> before = Cli.walk(store);
    save("new", "* :: p.count()").failed(2, "group by start or by end");
    save("new", "* :: p.count(by length)").failed(2, "group by start or by end");
    save("new", "* :: p.nodes()").failed(2, "--save-as takes paths");
    save("new", "* :: q").failed(2, "no edge 'q'");
    save("ex:new", "* :: p").failed(2, "prefix of --save-as ex:new is unknown");
    save("<new>", "* :: p").failed(2, "no absolute IRI");
    save("new", "* :: p", "--format", "csv").failed(2, "no --output or --format");
    Cli.query(store, "--replace", "* :: p").failed(2, "--replace goes with --save-as");
    Cli.run("query", "--data", Cli.FRIENDS, "--save-as", "new", "* :: knows")
        .failed(2, "give --store");
    assertThat(save("new", "* :: p", "--explain").succeeded().out())
        .contains("link each start to its end");
    assertThat(Cli.walk(store)).isEqualTo(before);
  }
}
