package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.api.RdfStore;
import org.rdfpath.schemas.Aggregate;
import org.rdfpath.schemas.Term;

/** The rows of whole-graph algorithms, wherever rows can go. */
@Tag("slow")
class AlgorithmResultsTest {
  private static final String LABELS = "Peter :: knows.components()";
  private static final String RANKS = "Peter :: knows.pagerank(iterations = 1).top(1)";

  @TempDir static Path folder;
  private static Path store;

  @BeforeAll
  static void load() {
    store = Cli.load(folder, Cli.FRIENDS);
  }

  @Test
  void columnsAreNamedForWhatTheyHold() {
    assertThat(Cli.query(store, LABELS).rows()).containsExactly("Peter\tPeter", "Simon\tPeter");
    assertThat(Cli.query(store, "--format=csv", LABELS).rows())
        .containsExactly("node,component", "Peter,Peter", "Simon,Peter");
    assertThat(Cli.query(store, "--format=tsv", RANKS).rows())
        .containsExactly("node\trank", "Simon\t0.7125");
    assertThat(Cli.query(store, "--format=csv", LABELS + ".sizes()").rows())
        .containsExactly("component,size", "Peter,2");
    assertThat(Cli.query(store, "--format=jsonl", RANKS).row())
        .isEqualTo("{\"node\": \"<http://example.org/Simon>\", \"rank\": 0.7125}");
    assertThat(Cli.query(store, "--format=jsonl", "--names", LABELS).rows().get(1))
        .isEqualTo(
            "{\"node\": \"<http://example.org/Simon>\", \"component\": \"<http://example.org/Peter>\", \"nodeName\": \"Simon\", \"componentName\": \"Peter\"}");
    Cli.query(store, "--format=dot", LABELS).failed(2, "this format shows paths", ".components()");
  }

  @Test
  void filesHoldTheNodeAndItsValue() throws IOException {
    Path avro = folder.resolve("avro");
    Cli.query(store, "--execution=mapreduce", "--format=avro", "--output", avro, RANKS).succeeded();
    Path part =
        Cli.walk(avro).stream()
            .filter(file -> file.toString().endsWith(".avro"))
            .findFirst()
            .orElseThrow();
    try (DataFileReader<GenericRecord> rows =
        new DataFileReader<>(part.toFile(), new GenericDatumReader<>())) {
      GenericRecord row = rows.next();
      assertThat(((GenericRecord) row.get("value")).get("number")).isEqualTo(0.7125);
      assertThat(((GenericRecord) row.get("node")).get("value"))
          .hasToString("http://example.org/Simon");
    }
    Path parquet = folder.resolve("parquet");
    Cli.query(store, "--format=parquet", "--flat", "--output", parquet, RANKS).succeeded();
    assertThat(Cli.run("query", "--nodes", parquet, "Simon :: rank.nodes()").row())
        .isEqualTo("0.7125");
  }

  @Test
  void theLibraryGivesAggregates() throws IOException {
    try (RdfStore graph = RdfStore.open(store.toString());
        Stream<Aggregate> labels = graph.query(LABELS, Aggregate.class);
        Stream<Aggregate> ranks = graph.query(RANKS, Aggregate.class)) {
      assertThat(labels.map(row -> row.getValue().getValue()))
          .containsExactly("http://example.org/Peter", "http://example.org/Peter");
      assertThat(ranks.map(Aggregate::getValue).map(Term::getNumber)).containsExactly(0.7125);
    }
  }

  @Test
  void theShellAndTheEndpointAnswer() throws Exception {
    assertThat(Cli.withInput(RANKS + "\n", "shell", "--store", store).succeeded().out())
        .contains("Simon\t0.7125");
    Served served = new Served("--store", store);
    try {
      assertThat(Served.send(served.at("/path", "query", RANKS, "format", "csv")).body())
          .contains("node,rank", "Simon,0.7125");
      HttpResponse<String> refused =
          Served.send(served.at("/path", "query", "Peter :: knows.pagerank(from = Chris)"));
      assertThat(refused.statusCode()).isEqualTo(400);
      assertThat(refused.body()).contains("Chris, which is no node of the graph");
    } finally {
      served.close();
    }
  }
}
