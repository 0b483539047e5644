package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificData;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.util.IsoMatcher;
import org.apache.parquet.avro.AvroParquetReader;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.io.LocalInputFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.schemas.Triple;

/** Loading, changing and exporting named graphs. */
@Tag("slow")
class NamedGraphsTest {
  static final Path SOURCES = Cli.ROOT.resolve("docs/examples/sources.trig");
  static final String WHO = "SELECT ?g { GRAPH ?g { :ann :knows :bob } } ORDER BY ?g";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Outcome load(Path store, Object... arguments) {
    return Cli.run("load", "--execution", "auto", "--store", store, Cli.words(arguments));
  }

  private static List<String> quads(Path store, Object... arguments) {
    return Cli.run("export", "--store", store, "--format", "nq", Cli.words(arguments))
        .rows()
        .stream()
        .map(line -> line.replaceAll("<(http://example.org/|urn:rdfpath:|urn:)([^>]*)>", "$2"))
        .sorted()
        .toList();
  }

  static List<String> select(Path store, Object... arguments) {
    return Cli.run("sparql", "--store", store, "--format", "csv", Cli.words(arguments))
        .rows()
        .stream()
        .skip(1)
        .map(row -> row.replace("http://example.org/", ""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "nq | <urn:a> <urn:p> <urn:b> <urn:g> .\\n<urn:a>  <urn:p> <urn:b>  <urn:h>.\\n<urn:a> <urn:p> <urn:c> .",
        "trig | PREFIX : <urn:> :g { :a :p :b } :a :p :c . GRAPH :h { :a :p :b }",
        "jsonld | [{'@id': 'urn:g', '@graph': {'@id': 'urn:a', 'urn:p': {'@id': 'urn:b'}}}, {'@id': 'urn:a', 'urn:p': {'@id': 'urn:c'}},"
            + " {'@id': 'urn:h', '@graph': {'@id': 'urn:a', 'urn:p': {'@id': 'urn:b'}}}]"
      })
  void everyReaderKeepsGraphs(String syntax, String text) throws IOException {
    Path input = file("input." + syntax, text.replace("\\n", "\n").replace('\'', '"'));
    assertThat(quads(Cli.load(folder, input))).containsExactly("a p b g .", "a p b h .", "a p c .");
    assertThat(quads(Cli.load(folder, "--on-error", "skip", "--graph", "x", input)))
        .containsExactly("a p b g .", "a p b h .", "a p c x .");
    assertThat(quads(Cli.load(folder, "--merge-graphs", input)))
        .containsExactly("a p b .", "a p c .");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nq", "avro"})
  void anExportLoadsAsTheSameGraphs(String format) throws IOException {
    Path store =
        Cli.load(
            folder, SOURCES, file("blank.nq", "_:x <urn:p> \"a <b>\" _:g .\n_:g <urn:p> _:x .\n"));
    Path out = folder.resolve("out");
    Cli.run(
            "export",
            "--store",
            store,
            "--format",
            format,
            "--output",
            out,
            "--execution",
            "mapreduce",
            "-Drdfpath.task.rows=3")
        .succeeded();
    assertThat(IsoMatcher.isomorphic(dataset(Cli.load(folder, out)), dataset(store))).isTrue();
  }

  private static DatasetGraph dataset(Path store) {
    return RDFParser.fromString(
            Cli.run("export", "--store", store, "--format", "nq").succeeded().out(), Lang.NQUADS)
        .toDatasetGraph();
  }

  @Test
  void aParquetExportHasTheGraphs() throws IOException {
    Path out = folder.resolve("out");
    Cli.run(
            "export",
            "--store",
            Cli.load(folder, SOURCES),
            "--graph",
            "club",
            "--format",
            "parquet",
            "--output",
            out)
        .succeeded();
    Path file =
        Cli.walk(out).stream()
            .filter(one -> one.toString().endsWith(".parquet"))
            .findFirst()
            .orElseThrow();
    try (ParquetReader<Triple> rows =
        AvroParquetReader.<Triple>builder(new LocalInputFile(file))
            .withDataModel(SpecificData.get())
            .build()) {
      assertThat(rows.read().getGraph().getValue()).isEqualTo("http://example.org/club");
    }
  }

  @Test
  void aDayThatIsLoadedTwiceGivesTheSameStore() throws IOException {
    Path store = folder.resolve("store");
    Path monday = file("monday.csv", "from,to,amount\na,b,1\nb,c,2\n");
    Path tuesday = file("tuesday.csv", "from,to,amount\na,b,4\nc,d,8\n");
    load(store, "--replace-graph", "day 1", "--edges", monday).succeeded();
    load(store, "--replace-graph", "day 2", "--edges", tuesday).succeeded();
    List<String> once = quads(store);
    assertThat(load(store, "--replace-graph", "day 2", "--edges", tuesday).err())
        .contains("removed 10 triples of the graph day 2", "loaded 10 triples")
        .doesNotContain("twice");
    assertThat(quads(store)).isEqualTo(once);
    assertThat(Cli.query(store, "* :: amount.sum()").row()).isEqualTo("15");
    assertThat(Cli.query(store, "--graph", "day 1", "* :: amount.sum()").row()).isEqualTo("3");

    assertThat(select(store, "SELECT (COUNT(DISTINCT ?row) AS ?n) { ?row rdf:subject ?from }"))
        .containsExactly("4");

    load(store, "--drop-graph", "day 1").succeeded();
    assertThat(quads(store))
        .isEqualTo(once.stream().filter(quad -> quad.endsWith("day%202 .")).toList());
    assertThat(load(store, "--drop-graph", "day 1").succeeded().err()).contains("no graph 'day 1'");
    load(store, "--drop-graph", "day 2").succeeded();
    assertThat(Cli.run("info", "--store", store).out()).contains("format:   1", "terms:    0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"_:x <urn:p> 1 .", "[] <urn:p> 1 ."})
  void theBlankNodesOfTwoGraphsStayApart(String turtle) throws IOException {
    Path store = folder.resolve("store");
    for (int day = 0; day < 12; day++) {
      load(store, "--replace-graph", "day" + day % 11, file("day.ttl", turtle)).succeeded();
    }
    assertThat(select(store, "SELECT (COUNT(DISTINCT ?s) AS ?n) { ?s ?p ?o }"))
        .containsExactly("11");
  }

  @Test
  void rowsAreRemovedFromOneGraphOrFromAll() throws IOException {
    Path rows = file("rows.csv", "from,to,amount\na,b,1\n");
    Path store = Cli.load(folder, "--graph", "x", "--edges", rows);
    assertThat(load(store, "--append", "--graph", "y", "--edges", rows).succeeded().err())
        .doesNotContain("twice");
    List<String> ofY = quads(store, "--graph", "y");
    load(store, "--graph", "x", "--remove-edges", rows).succeeded();
    assertThat(quads(store)).hasSize(5).isEqualTo(ofY);
    load(store, "--remove-edges", rows).succeeded();
    assertThat(quads(store)).isEmpty();
  }

  @Test
  void aChangeNeverGuessesItsGraph() throws IOException {
    Path store =
        Cli.load(
            folder,
            file(
                "two.nq",
                "<urn:a> <urn:p> <urn:b> <urn:x:g> .\n<urn:a> <urn:p> <urn:c> <urn:y:g> .\n"));
    List<String> before = quads(store);
    load(store, "--drop-graph", "g").failed(2, "<urn:x:g> and <urn:y:g>");
    load(store, "--replace-graph", "", SOURCES).failed(2, "name is empty");
    load(store, "--replace-graph", "urn:x:g").failed(2, "--drop-graph");
    load(store, "--replace-graph", "urn:x:g", "--syntax", "nt", "-").failed(2, "is empty");
    load(store, "--replace-graph", "urn:x:g", file("bad.nt", "<urn:a> <urn:p> .\n"))
        .failed(2, "line 1");
    load(store, "--drop-graph", "urn:x:g", SOURCES).failed(2, "no --append");
    assertThat(quads(store)).isEqualTo(before);
    assertThat(Cli.query(store, "--graph", "g", "a :: p.count()").row()).isEqualTo("2");
    Cli.query(store, "--graph", "h", "a :: p").failed(2, "no graph 'h'");
  }

  @Test
  void aGraphsNameMakesNoLabelAmbiguous() throws IOException {
    Path store =
        Cli.load(
            folder,
            file(
                "two.nq",
                "<urn:x:a> <urn:p> <urn:b> <urn:g:a> .\n<urn:x:c> <urn:p> <urn:b> <urn:g:a> .\n<urn:y:c> <urn:p> <urn:d> <urn:h> .\n<urn:b> <urn:x:q> <urn:b> .\n<urn:d> <urn:y:q> <urn:b> <urn:h> .\n"));
    assertThat(Cli.query(store, "a :: p.nodes()").row()).isEqualTo("b");
    assertThat(Cli.query(store, "--graph", "h", "c :: p > q.nodes()").row()).isEqualTo("b");
    Cli.query(store, "c :: p").failed(2, "several nodes");
  }

  @Test
  void aStoreOfFormatTwoOpensWhole() {
    Path fixture = Cli.ROOT.resolve("tools/src/test/resources/store-format-2");
    Cli.run("verify", "--store", fixture).succeeded();
    assertThat(quads(fixture)).isEqualTo(quads(Cli.load(folder, SOURCES)));
    assertThat(select(fixture, WHO)).containsExactly("club", "work");
    assertThat(Cli.run("info", "--store", fixture).out())
        .contains("format:   2", "graphs:   2", "3  <http://example.org/club>");
    JsonObject info =
        JsonParser.parseString(Cli.run("info", "--store", fixture, "--format", "json").out())
            .getAsJsonObject();
    assertThat(info.getAsJsonArray("graphs")).hasSize(2);
    assertThat(info.get("unnamedTriples").getAsLong()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/in-graphs/", "/graphs/part"})
  void damageToAFileOfGraphsIsNamed(String kind) throws IOException {
    Path store = Cli.load(folder, SOURCES);
    Path file =
        Cli.walk(store).stream()
            .filter(one -> one.toString().contains(kind) && Files.isRegularFile(one))
            .findFirst()
            .orElseThrow();
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 20] ^= 1;
    Files.write(file, bytes);
    Cli.run("verify", "--store", store).failed(1, file.toString());
    Cli.run("export", "--store", store, "--format", "nq").failed(1, file.toString());
  }

  /** Jena's reading of the files, and its answers, are the reference. */
  @Test
  void nanopublicationsKeepTheirGraphs() {
    Path files = Cli.shared("nanopubs/valid");
    List<Path> quads =
        Cli.walk(files).stream().filter(file -> file.toString().matches(".*\\.(trig|nq)")).toList();
    DatasetGraph expected = DatasetGraphFactory.create();
    quads.forEach(file -> RDFParser.source(file).checking(false).parse(expected));
    Path store = Cli.load(folder, quads);
    assertThat(IsoMatcher.isomorphic(dataset(store), expected)).isTrue();
    String query =
        """
        PREFIX np: <http://www.nanopub.org/nschema#>
        SELECT ?np (COUNT(*) AS ?n) {
          GRAPH ?head { ?np np:hasAssertion ?says ; np:hasProvenance ?source }
          GRAPH ?says { ?s ?p ?o }
          FILTER EXISTS { GRAPH ?source { ?says ?how ?from } }
        } GROUP BY ?np""";
    List<String> rows = new ArrayList<>();
    QueryExec.dataset(expected)
        .query(query)
        .select()
        .forEachRemaining(
            row -> rows.add(row.get("np").getURI() + "," + row.get("n").getLiteralLexicalForm()));
    assertThat(
            Cli.run("sparql", "--store", store, "--format", "csv", query).rows().stream().skip(1))
        .hasSizeGreaterThan(50)
        .containsExactlyInAnyOrderElementsOf(rows);
  }
}
