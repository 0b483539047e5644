package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.generic.GenericDatumReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.api.Options;
import org.rdfpath.api.RdfStore;
import org.rdfpath.schemas.DecodedPath;
import org.rdfpath.schemas.Solution;
import org.rdfpath.schemas.Term;
import org.rdfpath.schemas.TermKind;

/** Display names in each command and format. */
class NamesTest {
  private static final String OAK = "named(oak) :: named('part of')";

  @TempDir static Path folder;
  private static Path store;

  @BeforeAll
  static void load() throws IOException {
    store =
        Cli.load(
            folder,
            Files.writeString(
                folder.resolve("opaque.ttl"),
                """
                @prefix : <urn:x:> .
                @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
                :T1 rdfs:label "oak"@en, "Eiche"@de ; :R5 :T2 ; :Code "Q" .
                :T2 rdfs:label "forest"@en, "=Wald \\"1\\"\\n"@de ; :R5 :T3 .
                :T3 rdfs:label "landscape"@en .
                :R5 rdfs:label "part of"@en .
                """));
  }

  private static List<String> named(Object... arguments) {
    return Cli.query(store, "--names", Cli.words(arguments)).rows();
  }

  @Test
  void textAndTables() {
    assertThat(named(OAK + "(*).distance(named(landscape))"))
        .containsExactly("2: oak (part of) forest (part of) landscape");
    assertThat(named(OAK + ".count(by end)")).containsExactly("forest\t1");
    assertThat(named(OAK + ".count()")).containsExactly("1");
    assertThat(named("--format", "csv", OAK)).endsWith("oak,forest,1,oak (part of) forest");
    assertThat(named("--format", "tsv", OAK + ".nodes()")).containsExactly("node", "forest");
    assertThat(named("--format", "dot", OAK))
        .contains("  \"<urn:x:T1>\" [label=\"oak\"];")
        .anyMatch(line -> line.endsWith("[label=\"part of\"];"));
    assertThat(named("--explain", OAK)).anyMatch(line -> line.contains("find names (label)"));
  }

  @Test
  void aNameStaysText() {
    assertThat(named("--lang", "de,en", OAK)).containsExactly("Eiche (part of) =Wald \"1\"\\n");
    assertThat(named("--lang", "de", "--format", "csv", OAK + ".nodes()"))
        .containsExactly("node", "\"'=Wald \"\"1\"\"", "\"");
    assertThat(named("--lang", "de", "--format", "jsonl", OAK + ".nodes()"))
        .containsExactly("{\"node\": \"<urn:x:T2>\", \"name\": \"=Wald \\\"1\\\"\\n\"}");
    Cli.query(store, "--lang", "de_DE", OAK).failed(2, "'de_DE' is no language tag");
  }

  @Test
  void termsStayWhereAProgramReadsThem() {
    assertThat(named("--format", "jsonl", OAK))
        .containsExactly(
            "{\"nodes\": [\"<urn:x:T1>\", \"<urn:x:T2>\"], \"edges\": [\"<urn:x:R5>\"],"
                + " \"names\": [\"oak\", \"forest\"], \"edgeNames\": [\"part of\"]}");
    assertThat(named("--format", "jsonl", OAK + ".count(by end)"))
        .containsExactly("{\"end\": \"<urn:x:T2>\", \"name\": \"forest\", \"count\": 1}");
    assertThat(named("--format", "nt", OAK)).containsExactly("<urn:x:T1> <urn:x:R5> <urn:x:T2> .");
    assertThat(named("--terms", OAK + ".nodes()")).containsExactly("<urn:x:T2>");
    assertThat(Cli.query(store, OAK).row()).isEqualTo("T1 (R5) T2");
  }

  @Test
  void filesHaveFieldsForNamesOnlyIfAsked() throws IOException {
    for (String format : List.of("avro", "parquet")) {
      Path with = folder.resolve("with-" + format);
      Path without = folder.resolve("without-" + format);
      named("--format", format, "--output", with, OAK);
      Cli.query(store, "--format", format, "--output", without, OAK).succeeded();
      assertThat(Cli.text(with.resolve("part-00000." + format))).contains("display name");
      assertThat(Cli.text(without.resolve("part-00000." + format))).doesNotContain("display name");
    }
    assertThat(firstRecord("with-avro")).contains("\"name\": \"oak\"", "\"name\": \"part of\"");
    assertThat(firstRecord("without-avro")).contains("urn:x:T1").doesNotContain("name");
  }

  private static String firstRecord(String output) throws IOException {
    try (DataFileStream<Object> records =
        new DataFileStream<>(
            Files.newInputStream(folder.resolve(output).resolve("part-00000.avro")),
            new GenericDatumReader<>())) {
      return records.next().toString();
    }
  }

  @Test
  void sparqlsTable() {
    String query = "SELECT ?s ?p ?none (<urn:a_b> AS ?own) (7 AS ?n) { ?s ?p :T2 }";
    assertThat(Cli.run("sparql", "--store", store, "--names", query).rows())
        .anyMatch(line -> line.matches("\\| \"oak\" \\| \"part of\" \\| +\\| \"a b\" \\| 7 \\|"));
    Outcome tsv = Cli.run("sparql", "--store", store, "--names", "--format", "tsv", query);
    assertThat(tsv.out()).contains("<urn:x:T1>");
    assertThat(tsv.err()).contains("--names is for the table");
  }

  @Test
  void publicGraphsAreReadable() {
    Path mondial = Cli.load(folder, Cli.shared("mondial/mondial-europe.n3.gz"));
    assertThat(
            Cli.query(mondial, "--names", "named(Portugal) :: neighbor(*).distance(named(Belgium))")
                .row())
        .isEqualTo("3: Portugal (neighbor) Spain (neighbor) France (neighbor) Belgium");
    Cli.query(mondial, "named(Luxembourg) :: neighbor")
        .failed(2, "countries/L/> (Country, ", "(City, ");
    Path iswc = Cli.load(folder, Cli.shared("iswc/iswc-2010-complete.rdf.gz"));
    assertThat(Cli.query(iswc, "--names", "named('ian horrocks') :: made").rows())
        .contains("Ian Horrocks (made) Optimising Ontology Classification");
    Path schema = Cli.load(folder, Cli.shared("schemaorg/schemaorg-current-https.ttl.gz"));
    assertThat(Cli.query(schema, "--names", "named(hospital) :: subClassOf").rows())
        .contains("Hospital (subClassOf) CivicStructure");
  }

  @Test
  void airportsGoByTheirCodes() {
    Path air =
        Cli.load(
            folder,
            "--nodes",
            Cli.shared("air-routes/air-routes-latest-nodes.csv"),
            "--edges",
            Cli.shared("air-routes/air-routes-latest-edges.csv"));
    String query = "named(AUS) :: route(*).distance(named(WLG))";
    assertThat(Cli.query(air, "--name-property", "code", "--names", query).row())
        .matches("3: AUS( \\(route\\) [A-Z]{3}){2} \\(route\\) WLG");
  }

  @Test
  void theShell() {
    String script =
        """
        T1 :: R5
        .set names on
        T1 :: R5
        .set name-property :Code
        named(Q) :: R5
        .set name-property
        .set lang de
        T2 :: ^R5.nodes()
        """;
    assertThat(Cli.withInput(script, "shell", "--store", store).rows())
        .containsExactly("T1 (R5) T2", "oak (part of) forest", "Q (R5) T2", "Eiche");
  }

  @Test
  void theJavaApi() throws IOException {
    Options german = Options.DEFAULT.withNames().withLanguages("de");
    try (RdfStore open = RdfStore.open(store.toString());
        Stream<DecodedPath> paths = open.query(OAK, DecodedPath.class, german);
        Stream<Term> plain =
            open.query(
                "named(Q) :: R5.nodes()", Term.class, Options.DEFAULT.withNameProperties("Code"));
        Stream<Solution> solutions =
            open.sparql("SELECT * { ?s :R5 :T2 }", Solution.class, german)) {
      DecodedPath path = paths.findFirst().orElseThrow();
      assertThat(path.getNodes().get(0).getName()).isEqualTo("Eiche");
      assertThat(path.getEdges().get(0).getName()).isEqualTo("part of");
      assertThat(plain).containsExactly(new Term(TermKind.IRI, "urn:x:T2", "", "", null));
      assertThat(solutions.map(row -> row.getBindings().get("s").getName()))
          .containsExactly("Eiche");
    }
  }
}
