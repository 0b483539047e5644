package org.rdfpath.tools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code rdfpath update}, where it goes beyond the W3C's suite. */
@Tag("slow")
class UpdateCommandTest {
  @TempDir Path folder;
  private Path store;

  @BeforeEach
  void load() {
    store = Cli.load(folder, Cli.FRIENDS, "-Drdfpath.file.rows=2");
  }

  private Outcome update(String request, Object... more) {
    return Cli.run("update", "--store", store, request, Cli.words(more));
  }

  private List<String> select(String query) {
    return Cli.run("sparql", "--store", store, "--format", "csv", query).rows().stream()
        .skip(1)
        .sorted()
        .toList();
  }

  private List<String> writtenFiles() {
    return Cli.walk(store).stream()
        .map(Path::toString)
        .filter(name -> name.endsWith(".parquet") && !name.contains("part-copy-"))
        .map(name -> name.replaceAll(".*/gen-[^/]*/|/predicate=.*|/part-.*", ""))
        .toList();
  }

  @Test
  void aChangeOfNoTermWritesOnlyTheFilesThatItTouches() {
    assertThat(
            update("DELETE DATA { :Alex :knows :Sarah } ; INSERT DATA { :Alex :knows :Simon }")
                .succeeded()
                .err())
        .contains("deleted 1 triple and inserted 1");
    Cli.run("verify", "--store", store).succeeded();
    assertThat(writtenFiles()).containsExactly("triples/by-object", "triples/by-subject");
    update("INSERT DATA { :Alex :knows :Zoe }").succeeded();
    assertThat(writtenFiles()).contains("dictionary");
  }

  @Test
  void aGraphThatIsReplacedByTheSameTermsRenumbersNothing() throws IOException {
    Path day = Graphs.write(folder.resolve("day.nt"), Graphs.chain(3));
    for (int run = 0; run < 2; run++) {
      Cli.run("load", "--store", store, "--replace-graph", "day", day).succeeded();
    }
    Cli.run("verify", "--store", store).succeeded();
    assertThat(writtenFiles()).doesNotContain("dictionary");
    assertThat(Cli.query(store, "--graph", "day", "* :: next.count()").row()).isEqualTo("3");
  }

  @Test
  void aDamagedFileIsNotCopied() throws IOException {
    Path file =
        Cli.walk(store).stream()
            .filter(path -> path.toString().matches(".*by-object.*parquet"))
            .findFirst()
            .orElseThrow();
    byte[] bytes = Files.readAllBytes(file);
    bytes[10] ^= 1;
    Files.write(file, bytes);
    List<Path> before = Cli.walk(store);
    update("INSERT DATA { :Alex :knows :Simon }")
        .failed(1, file.getFileName().toString(), "checksum");
    assertThat(Cli.walk(store)).isEqualTo(before);
  }

  @Test
  void newBlankNodesAreNewAndMatchedOnesStay() {
    String visit =
        "INSERT { ?p :visit [ :at ?b ] . ?b :of ?p } WHERE { ?p :age ?a BIND(BNODE() AS ?b) }";
    update(visit + " ; " + visit).succeeded();
    update(visit).succeeded();
    update("INSERT { ?v :seen true } WHERE { ?p :visit ?v }").succeeded();
    assertThat(
            select(
                "SELECT (COUNT(DISTINCT ?v) AS ?n) (COUNT(DISTINCT ?b) AS ?m) { ?p :visit ?v . ?v :seen true ; :at ?b . ?b :of ?p }"))
        .containsExactly("6,6");
  }

  @Test
  void aFailedOperationUndoesThoseBeforeIt() {
    List<Path> before = Cli.walk(store);
    update(
            "DELETE WHERE { ?s :knows ?o } ;\nINSERT { ?s :was ?c } WHERE { ?s :country ?c } ;\n  COPY :typo TO DEFAULT")
        .failed(2, "line 3, column 3: the store has no graph <http://example.org/typo>");
    assertThat(Cli.walk(store)).isEqualTo(before);
    assertThat(update("DELETE WHERE { ?s :knows ?s }").succeeded().err())
        .contains("deleted 0 triples and inserted 0");
    assertThat(Cli.walk(store)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          SELECT * { ?s ?p ?o }                  => line 1, column 1: this is a query
          CLEAR ALL CLEAR ALL                    => line 1, column 11: expected ';' between
          INSERT { :a :b :c }                    => line 1, column 1: this operation has no WHERE; for fixed triples, write INSERT DATA
          INSERT { ?s :b 1 } DELETE { ?s :b 2 }  => line 1, column 20: 'DELETE' cannot stand here
          INSERT DATA { ?s :b :c }               => line 1, column 15
          DELETE DATA { _:x :b :c }              => line 1, column 15
          INSERT DATA { ex:a :b :c }             => line 1, column 15: the prefix 'ex:' is unknown
          INSERT DATA { :a :b "open }            => line 1, column 21: this string has no closing quote
          INSERT DATA { :a :b "\\uD800" }         => surrogate
          CLEAR ALL ; INSERT { ?s :b 1 } WHERE { ?s :b ?o BIND(1 AS ?o) } => line 1, column 63: BIND
          DROP GRAPH :typo                       => line 1, column 1: the store has no graph
          INSERT DATA { GRAPH :g { :a :b :c } } ; CREATE GRAPH :g => line 1, column 41: the store has the graph
          LOAD <missing.ttl>                     => line 1, column 1: cannot LOAD
          LOAD <http://localhost/data.ttl>       => nothing is fetched from the web
          """)
  void aWrongRequestIsRefusedWithItsPlace(String request, String message) {
    List<Path> before = Cli.walk(store);
    update(request).failed(2, message);
    assertThat(Cli.walk(store)).isEqualTo(before);
  }

  @Test
  void whatIsLikelyASlipDrawsANotice() {
    assertThat(update("INSERT { ?p :years ?year } WHERE { ?p :age ?years }").succeeded().err())
        .contains("WHERE never binds ?year,");
    assertThat(update("INSERT { ?p :years 1 } USING :typo WHERE { ?p :age ?a }").succeeded().err())
        .contains("no graph <http://example.org/typo>");
    assertThat(update("INSERT DATA { GRAPH :g { :a :b :c } } ; CLEAR DEFAULT").succeeded().err())
        .contains("the named graphs stay");
    assertThat(Cli.triples(store)).hasSize(1);
  }

  @Test
  void aGraphThatTheRequestMadeMayBeEmpty() {
    update("CREATE GRAPH :g ; MOVE :g TO DEFAULT ; DROP GRAPH :g ; INSERT { :a :b 1 } WHERE {}")
        .succeeded();
    assertThat(Cli.triples(store)).hasSize(1);
  }

  @Test
  void loadsFilesBesideTheRequest() throws IOException {
    Path place = Files.createDirectory(folder.resolve("my files"));
    Files.writeString(place.resolve("a b.ttl"), "@prefix new: <urn:new:> . _:x new:p 1 .");
    Files.writeString(place.resolve("bad.nt"), "<urn:a> <urn:b> <urn:c> .\nbroken\n");
    Path request =
        Files.writeString(
            place.resolve("request.ru"),
            "LOAD <a%20b.ttl> ; LOAD SILENT <bad.nt> ; LOAD <a%20b.ttl> INTO GRAPH :g");
    assertThat(Cli.run("update", "--store", store, "--file", request).succeeded().err())
        .contains("bad.nt", "inserted 2");
    assertThat(
            select(
                "SELECT (COUNT(*) AS ?all) (COUNT(?g) AS ?named) { ?s new:p 1 OPTIONAL { GRAPH ?g { ?s ?p ?o } } }"))
        .containsExactly("2,1");
  }

  @Test
  void takesLongRequests() {
    String operations =
        IntStream.range(0, 3000)
            .mapToObj(
                i ->
                    "DELETE DATA { :n :is " + i + " } ; INSERT DATA { :n :is " + (i + 1) + " } ;\n")
            .collect(joining());
    String data =
        IntStream.range(0, 20_000).mapToObj(i -> ":n" + i + " :is 0 .\n").collect(joining());
    Cli.withInput(
            operations + "INSERT DATA {" + data + "}", "update", "--store", store, "--file", "-")
        .succeeded();
    assertThat(select("SELECT ?v (COUNT(*) AS ?n) { ?s :is ?v } GROUP BY ?v"))
        .containsExactly("0,20000", "3000,1");
  }

  @Test
  void copiesFilesOnAnObjectStore() {
    String bucket = "object://" + folder.resolve("remote");
    Cli.run(FaultyFileSystem.OPTIONS, "load", "--execution", "auto", "--store", bucket, Cli.FRIENDS)
        .succeeded();
    for (String execution : List.of("auto", "mapreduce")) {
      Cli.run(
              FaultyFileSystem.OPTIONS,
              "update",
              "--execution",
              execution,
              "--store",
              bucket,
              "INSERT { ?b :knows ?a } WHERE { ?a :knows ?b }")
          .succeeded();
      Cli.run(FaultyFileSystem.OPTIONS, "verify", "--store", bucket).succeeded();
    }
    assertThat(
            Cli.run(FaultyFileSystem.OPTIONS, "query", "--store", bucket, "* :: knows.count()")
                .row())
        .isEqualTo("12");
    assertThat(Cli.names(folder.resolve("remote"))).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0"})
  void updatesTheStoresOfEarlierReleases(String release) throws IOException {
    store = folder.resolve(release);
    FileUtils.copyDirectory(
        Cli.ROOT.resolve("tools/src/test/resources/released/" + release + "/store").toFile(),
        store.toFile());
    List<String> before = Cli.triples(store);
    update("INSERT { ?s :age ?s } WHERE { ?s :age ?a }").succeeded();
    Cli.run("verify", "--store", store).succeeded();
    assertThat(Cli.triples(store)).containsAll(before).hasSizeGreaterThan(before.size());
    Cli.query(store, "--save-as", "known", "* :: ^knows").succeeded();
    update("DELETE WHERE { ?s :age ?s } ; DELETE WHERE { ?s :known ?o }").succeeded();
    assertThat(Cli.triples(store)).isEqualTo(before);
    assertThat(Cli.names(store)).hasSize(1);
  }
}
