package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.api.Options;
import org.rdfpath.api.RdfStore;
import org.rdfpath.schemas.DecodedPath;

/** Costs as users meet them: in every format, in messages, and on public data. */
@Tag("slow")
class CostsTest {
  private static final String TO_LUGANO =
      "Basel :: rail {cost(minutes)} [cost(wait)] (*).distance(Lugano)";
  private static final String BY_LEVELS = "--disable-rule=search-best-first";

  /** In the client and as jobs, by both kinds of search. */
  private static final List<List<String>> WAYS =
      List.of(
          List.of(),
          List.of(BY_LEVELS),
          List.of("--execution=mapreduce"),
          List.of("--execution=mapreduce", BY_LEVELS));

  @TempDir static Path folder;
  private static Path routes;
  private static Path air;

  @BeforeAll
  static void load() {
    routes = Cli.load(folder, Cli.ROOT.resolve("docs/examples/routes.ttl"));
  }

  @Test
  void everyTextFormatShowsTheCost() {
    assertThat(Cli.query(routes, "--format=csv", TO_LUGANO).rows())
        .containsExactly(
            "start,end,length,path,cost", "Basel,Lugano,2,Basel (rail) Zurich (rail) Lugano,170");
    assertThat(Cli.query(routes, "--format=csv", "Basel :: rail.cost()").rows()).startsWith("cost");
    assertThat(Cli.query(routes, "--format=tsv", TO_LUGANO).rows().get(1)).endsWith("\t170");
    assertThat(Cli.query(routes, "--format=jsonl", TO_LUGANO).row()).endsWith("], \"cost\": 170}");
    assertThat(Cli.query(routes, "--format=nt", TO_LUGANO).out())
        .contains("Zurich> . # cost 57\n", "Lugano> . # cost 113\n");
    assertThat(Cli.withInput(".set shortest 2\n" + TO_LUGANO, "shell", "--store", routes).rows())
        .containsExactly(
            "170: Basel (rail) Zurich (rail) Lugano", "173: Basel (rail) Luzern (rail) Lugano");
  }

  @Test
  void aDrawingLabelsEachEdgeWithItsOwnChargeFromEitherEnd() {
    for (List<String> way : WAYS) {
      for (String query : List.of(TO_LUGANO, TO_LUGANO.replace("Basel", "* [not wait]"))) {
        assertThat(
                Cli.query(routes, way, "-Drdfpath.backward.rows=0", "--format=dot", query)
                    .succeeded()
                    .out())
            .as("%s %s", query, way)
            .contains("Zurich>\" [label=\"rail 57\"]", "Lugano>\" [label=\"rail 113\"]");
      }
    }
  }

  @Test
  void recordsHaveACostOnlyIfTheQueryHas() throws IOException {
    Path output = folder.resolve("costs");
    Cli.query(routes, "--output", output, TO_LUGANO).succeeded();
    try (DataFileReader<GenericRecord> rows =
        new DataFileReader<>(
            output.resolve("part-00000.avro").toFile(), new GenericDatumReader<>())) {
      assertThat(((GenericRecord) rows.next().get("cost")).get("value")).hasToString("170");
    }
    Path plain = folder.resolve("plain");
    Cli.query(routes, "--output", plain, "Basel :: rail").succeeded();
    try (DataFileReader<GenericRecord> rows =
        new DataFileReader<>(
            plain.resolve("part-00000.avro").toFile(), new GenericDatumReader<>())) {
      assertThat(rows.getSchema().getField("cost")).isNull();
    }
  }

  @Test
  void theApiGivesTheBestPathsWithTheirCosts() throws IOException {
    try (RdfStore store = RdfStore.open(routes.toString());
        Stream<DecodedPath> paths =
            store.query(TO_LUGANO, DecodedPath.class, Options.DEFAULT.withBestPaths(2))) {
      assertThat(paths.map(path -> path.getCost().getNumber())).containsExactly(170.0, 173.0);
    }
    assertThatThrownBy(() -> Options.DEFAULT.withBestPaths(0))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void missingNegativeAndFreeCostsAreReportedInEveryWay() throws IOException {
    Path store =
        Cli.load(
            folder,
            "--edges",
            Files.writeString(
                folder.resolve("odd.csv"),
                "from,to,w,v\na,b,1,1\nb,c,0,-2.5\nc,b,0,1\nb,d,,1\nx,y,1,1\n"));
    for (List<String> way : WAYS) {
      Outcome missing = Cli.query(store, way, "a :: edge {cost(w)} (*).nodes()");
      assertThat(missing.rows()).containsExactlyInAnyOrder("b", "c");
      assertThat(missing.err())
          .containsOnlyOnce("hops of edge that have no number for cost(w) are not taken");
      Cli.query(store, way, "a :: edge {cost(v)} (*).distance(b)")
          .failed(2, "rdfpath:b> <urn:rdfpath:edge> <urn:rdfpath:c> has the negative cost -2.5");
      assertThat(Cli.query(store, way, "x :: edge {cost(v)} (*)").row()).isEqualTo("1: x (edge) y");
      Cli.query(store, way, "--shortest=all", "a :: edge {cost(w)} (*)")
          .failed(2, "a cycle of cost 0");
      assertThat(
              Cli.query(
                      store,
                      way,
                      "--shortest=all",
                      "--cycles=none",
                      "a :: edge {cost(w)} (*).count()")
                  .row())
          .isEqualTo("2");
    }
    Cli.query(store, "--shortest=0", "a :: edge(*)")
        .failed(2, "any, all or a number from 1 to 10000");
  }

  @Test
  void bracesWithoutStatementsGetAHint() {
    assertThat(
            Cli.run("query", "--data", Cli.PEOPLE, "Chris :: knows {age = min(3)}")
                .succeeded()
                .err())
        .contains("no edge of this store has properties");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1; 3 :: route {cost(dist)} (*).distance(654);  9176: 3 .route. 18 .route. 59 .route. 656 .route. 654
          1; 3 :: route {cost(dist)} (*3).distance(654); 9759: .*
          5; 3 :: route {cost(dist)} (*).distance(65);   7856: .*/7863: .*/7865: .*/7872: .*/7875: [^/]*
          1; 3 :: route {cost(dist)} (*).cost().all();   count:3461, avg:.*, sum:19386394, max:14777, .*
          1; 3 :: route {dist = max(1000)} (*).count();  1254
          """)
  void airRoutes(int paths, String query, String pattern) {
    if (air == null) {
      air = Cli.load(folder, "--edges", Cli.shared("air-routes/air-routes-latest-edges.csv"));
    }
    for (List<String> way : WAYS.subList(0, 3)) {
      assertThat(
              String.join(
                  "/",
                  Cli.query(
                          air,
                          way,
                          "--shortest",
                          paths,
                          "--cycles",
                          paths > 1 ? "none" : "all",
                          query)
                      .rows()))
          .matches(pattern);
    }
  }

  @Test
  void theShortestBordersOfMondial() {
    Path store = Cli.load(folder, Cli.shared("mondial"));
    String country = "<http://www.semwebtech.org/mondial/10/countries/%s/>";
    for (List<String> way : WAYS) {
      assertThat(
              Cli.query(
                      store,
                      way,
                      (country
                              + " :: (^isBorderOf [cost(length)] > isBorderOf)(*).distance("
                              + country
                              + ")")
                          .formatted("P", "SF"))
                  .row())
          .startsWith("3108: P ");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sssp/dir-input.e, sssp/dir-output, 1", "sssp/undir-input.e, sssp/undir-output, 1",
    "example/example-directed.e, example/example-directed-SSSP, 1",
        "example/example-undirected.e, example/example-undirected-SSSP, 2"
  })
  void graphalytics(String input, String output, String source) throws IOException {
    Path store =
        Cli.load(
            folder,
            "--edges",
            Cli.shared("graphalytics/" + input),
            input.contains("undir") ? List.of("--undirected") : List.of());
    Map<String, Double> expected = costs(Files.readAllLines(Cli.shared("graphalytics/" + output)));
    expected.values().removeIf(cost -> cost.isInfinite() || cost == 0);
    for (List<String> way : WAYS) {
      Map<String, Double> found =
          costs(
              Cli.query(store, way, source + " :: edge {cost(weight)} (*).cost().min(by end)")
                  .rows());
      assertThat(found).containsOnlyKeys(expected.keySet());
      // The published costs are sums of doubles.
      expected.forEach(
          (node, cost) -> assertThat(found.get(node)).isCloseTo(cost, Offset.offset(1e-12)));
    }
  }

  private static Map<String, Double> costs(List<String> lines) {
    return lines.stream()
        .map(line -> line.split("\\s+"))
        .collect(
            Collectors.toMap(
                cells -> cells[0],
                cells -> Double.valueOf(cells[1].replace("infinity", "Infinity"))));
  }

  @Test
  void squareBracketsAroundAPropertyOfEdgesDrawAHint() {
    for (String condition : List.of("[minutes = max(100)]", "[cost(minutes)]")) {
      assertThat(Cli.query(routes, "Basel :: rail " + condition).succeeded().err())
          .contains("minutes is a property of edges");
    }
    for (String query :
        List.of("Basel :: rail [wait]", "Basel :: rail {minutes}", "Basel :: ^subject [minutes]")) {
      assertThat(Cli.query(routes, query).succeeded().err()).doesNotContain("property of edges");
    }
  }
}
