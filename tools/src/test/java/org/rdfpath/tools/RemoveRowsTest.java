package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.store.term.RdfTerm;

/** {@code load --remove-edges} and {@code --remove-nodes}, as their users meet them. */
@Tag("slow")
class RemoveRowsTest extends LoadingTestBase {
  private static final String RDF =
      "@prefix : <urn:rdfpath:> . @prefix rdf: <" + RdfTerm.RDF + "> .\n";

  private Path store;
  private int files;

  @BeforeEach
  void loadRoads() throws IOException {
    store = folder.resolve("store");
    update("--edges", roads("a,b,5", "a,b,7", "b,c,1", "b,c,1")).succeeded();
  }

  private Path roads(String... rows) throws IOException {
    return file(files++ + ".csv", "from,to,km\n" + String.join("\n", rows) + "\n");
  }

  private Outcome update(Object... arguments) {
    return Cli.run("load", "--store", store, Cli.words(arguments));
  }

  private String remove(String... rows) throws IOException {
    return update("--remove-edges", roads(rows)).succeeded().err();
  }

  /** The values of all statements, and the ends of all edges. */
  private List<String> left() {
    return Cli.triples(store).stream()
        .map(line -> line.replaceAll("<urn:rdfpath:|>| \\.$", ""))
        .filter(line -> line.matches("\\S+ (km|edge) .*"))
        .map(line -> line.replaceAll(".* km \"|\".*| edge ", ""))
        .sorted()
        .toList();
  }

  @Test
  void anEdgeGoesWithItsLastRow() throws IOException {
    assertThat(remove("a,b,5", "b,c,1")).contains("removed 8 triples", " 0 absent");
    assertThat(left()).containsExactly("1", "7", "ab", "bc");
    assertThat(remove("a,b,7", "b,c,1", "b,c,1"))
        .contains(" 1 absent", "holds 0 triples and 0 terms");
  }

  @Test
  void anEdgeThatTheFilterExcludesStays() throws IOException {
    update("--exclude-predicate", "edge", "--remove-edges", roads("b,c,1", "b,c,1")).succeeded();
    assertThat(left()).containsExactly("5", "7", "ab", "bc");
  }

  @Test
  void removingAnEdgeAsRdfSaysThatItsPropertiesStay() throws IOException {
    Path edge = file("edge.nt", "<urn:rdfpath:b> <urn:rdfpath:edge> <urn:rdfpath:c> .\n");
    assertThat(update("--remove", edge).succeeded().err())
        .contains("--remove-edges TABLE takes both");
    assertThat(left()).containsExactly("1", "1", "5", "7", "ab");
    assertThat(remove("a,b,5")).doesNotContain("takes both");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "mapreduce"})
  void anAppendSaysHowManyRowsAreNowThereTwice(String execution) throws IOException {
    Path rows = roads("a,b,5", "a,b,6", "b,c,1", "x,y,1");
    assertThat(update("--execution", execution, "--append", "--edges", rows).succeeded().err())
        .contains("2 rows with properties were in the store already, and are now there twice");
  }

  @Test
  void aRowThatDiffersOrGoesIsNotThereTwice() throws IOException {
    Path rows = roads("a,b,5", "b,c,2");
    assertThat(
            update("--append", "--edges", rows, "--remove-edges", roads("a,b,5")).succeeded().err())
        .doesNotContain("twice");
  }

  @Test
  void aRowThatDiffersIsAbsent() throws IOException {
    assertThat(remove("a,b,1", "a,b,5.0", "a,b,", "b,a,5", "x,y,5"))
        .contains("removed 0 triples", " 5 absent");
    assertThat(update("--remove-edges", file("ends.csv", "from,to\na,b\n")).succeeded().err())
        .contains("removed 0 triples", " 1 absent");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "mapreduce"})
  void aRowChangesInOneCommit(String execution) throws IOException {
    update(
            "--execution",
            execution,
            "--append",
            "--edges",
            roads("a,b,9"),
            "--remove-edges",
            roads("a,b,5", "a,b,7"))
        .succeeded();
    assertThat(left()).containsExactly("1", "1", "9", "ab", "bc");
    assertThat(Cli.query(store, "a :: edge{cost(km)}").row()).startsWith("9");
  }

  @Test
  void aStatementThatNoRowCouldHaveGivenStaysWithItsEdge() throws IOException {
    String ties = " rdf:subject :c ; rdf:predicate :edge ; rdf:object :d ; :km 2 ";
    update(
            "--append",
            "--edges",
            roads("c,d,2"),
            file(
                "more.ttl",
                RDF + ":named" + ties + ". :doc :cites [" + ties + "]. [" + ties + "; :by :me ]."))
        .succeeded();
    assertThat(remove("c,d,2", "c,d,2")).contains("removed 4 triples", " 1 absent");
    assertThat(left()).containsExactly("1", "1", "2", "2", "2", "5", "7", "ab", "bc", "cd");
  }

  @Test
  void rowsNodesAndTriplesGoTogether() throws IOException {
    Path towns = file("towns.csv", "id,size\na,10\n");
    Path likes = file("likes.ttl", RDF + ":a :likes :b .");
    update("--append", likes, "--nodes", towns).succeeded();
    assertThat(
            update(
                    "--remove-nodes",
                    towns,
                    "--remove-edges",
                    roads("a,b,5", "a,b,6"),
                    "--remove",
                    likes)
                .succeeded()
                .err())
        .contains("removed 6 triples from 3 files", " 1 absent");
  }

  @Test
  void theOptionsOfTablesHoldForThoseToRemove() throws IOException {
    List<String> before = left();
    Path one = roads("a,b,5");
    Path two = roads("a,c,5");
    List<String> options = List.of("--undirected", "--edge-name=rail", "--edge-name=air");
    update("--append", options, "--edges", one, "--edges", two).succeeded();
    update(options, "--remove-edges", one).failed(2, "once for each --");
    update("--append", options, "--edges", one, "--edges", two, "--remove-edges", one)
        .failed(2, "once for each --remove-edges");
    assertThat(update(options, "--remove-edges", one, "--remove-edges", two).succeeded().err())
        .contains("removed 20 triples");
    assertThat(left()).isEqualTo(before);
  }

  @Test
  void aRefusalChangesNothing() throws IOException {
    List<String> before = Cli.triples(store);
    Path old = roads("a,b,5");
    update("--remove-edges", roads("a,b,5", "a,b,7", ",c,1")).failed(2, ".csv, line 4", "is empty");
    update("--remove-edges", old, "--edges", old)
        .failed(2, "beside --remove-edges, but no --append");
    update("--remove-edges", old, "--include-predicate=km").failed(2, "must keep all three");
    update("--append", "--edges", "-", "--remove-edges", "-").failed(2, "only once");
    assertThat(Cli.triples(store)).isEqualTo(before);
  }
}
