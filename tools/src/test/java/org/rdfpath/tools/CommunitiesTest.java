package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Communities, triangles, betweenness and the longest path, as users meet them. */
@Tag("slow")
class CommunitiesTest {
  /** The mean of ten runs of igraph's Louvain. */
  private static final double LASTFM_BY_IGRAPH = 0.815;

  /** In arrays, and by the stages of the jobs. */
  private static final List<String> ROOMS =
      List.of("-Drdfpath.graph.bytes=1g", "-Drdfpath.graph.bytes=0");

  @TempDir static Path folder;
  private static Path plan;

  @BeforeAll
  static void load() throws IOException {
    String turtle =
        """
        @prefix : <http://example.org/> .
        :house :has :paint, :garden .
        :paint :needs :roof, :wiring ; :days 2 ; :by :Ann .
        :roof :needs :walls ; :days 3.1 .
        :wiring :needs :walls, :permit ; :days 1 .
        :walls :needs :ground ; :days 5.2 .
        :ground :days 4 ; :by :Bob .
        :permit :days 30 ; :by :Cy .
        :garden :needs :ground ; :days 1 .
        :hen :needs :egg .
        :egg :needs :hen .
        """;
    plan = Cli.load(folder, Files.writeString(folder.resolve("plan.ttl"), turtle));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          paint :: needs(*);                                3: paint (needs) roof (needs) walls (needs) ground
          paint :: needs(*2);                               2: paint (needs) roof (needs) walls
          * [cost(days)] :: needs [cost(days)] (*);         33: paint (needs) wiring (needs) permit
          roof [cost(days)] :: needs [cost(days)] (*);      12.3: roof (needs) walls (needs) ground
          house :: has > needs(*) > by;                     5: house (has) paint (needs) roof (needs) walls (needs) ground (by) Bob
          house :: has > needs(*) [equals(permit)];         3: house (has) paint (needs) wiring (needs) permit
          permit :: (^needs | ^has)(*);                     3: permit (^needs) wiring (^needs) paint (^has) house
          paint :: (needs > needs)(*);                      2: paint (needs) roof (needs) walls
          paint :: needs(0..*) [by = equals(Ann)];          0: paint
          ground :: needs(*);                               ''
          """)
  void theLongestPathTakesStepsBeforeAndAfterItsSearch(String query, String path) {
    for (String room : ROOMS) {
      assertThat(Cli.query(plan, room, query + ".longest()").succeeded().out().strip())
          .isEqualTo(path);
    }
  }

  @Test
  void aDrawingOfTheLongestPathHasEachEdgesCharge() {
    assertThat(
            Cli.query(plan, "--format=dot", "roof [cost(days)] :: needs [cost(days)] (*).longest()")
                .succeeded()
                .out())
        .contains("walls>\" [label=\"needs 8.3\"]", "ground>\" [label=\"needs 4\"]");
  }

  @Test
  void longestSaysWhatItCannotDo() {
    for (String room : ROOMS) {
      Cli.query(plan, room, "* :: needs(*).longest()")
          .failed(2, "a cycle: egg (needs) hen (needs) egg");
      Cli.query(plan, room, "hen :: ^needs(*1).longest()")
          .failed(2, "a cycle: egg (^needs) hen (^needs) egg");
    }
    Cli.query(plan, "* :: needs.longest()").failed(2, "longest() follows a search");
    Cli.query(plan, "* :: has(*) > needs(*).longest()").failed(2, "longest() takes one search");
    Cli.query(plan, "--cycles=none", "walls :: ^needs(2) > needs(*).longest()")
        .failed(2, "--cycles none forbids");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"communities()", "communities(propagation)", "triangles()", "clustering()"})
  void aGraphWithoutEdgesHasOnlyItsStarts(String function) {
    for (String room : ROOMS) {
      assertThat(Cli.query(plan, room, "* :: needs > has." + function).rows()).isEmpty();
      assertThat(Cli.query(plan, room, "Ann :: needs." + function).rows())
          .containsExactly("Ann\t" + (function.startsWith("communities") ? "Ann" : "0"));
    }
  }

  @Test
  void lastFmHasTheKnownTrianglesAndModularity() {
    Path store = Cli.load(folder, Cli.shared("lastfm-asia/lastfm-asia.nt.gz"));
    for (String room : List.of("1g", "200k", "0")) {
      Outcome outcome =
          Cli.query(store, "-Drdfpath.graph.bytes=" + room, "* :: knows.communities()");
      assertThat(outcome.rows()).hasSize(7624);
      assertThat(
              Double.parseDouble(
                  outcome.err().replaceFirst("(?s).*the modularity is (\\S+).*", "$1")))
          .as(room)
          .isBetween(LASTFM_BY_IGRAPH - 0.02, LASTFM_BY_IGRAPH + 0.02);
    }
    for (String room : List.of("1g", "200k")) {
      List<String> rows =
          Cli.query(store, "-Drdfpath.graph.bytes=" + room, "* :: knows.triangles()").rows();
      assertThat(rows.stream().mapToLong(row -> Long.parseLong(row.split("\t", -1)[1])).sum())
          .isEqualTo(3 * 40_433);
    }
  }
}
