package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.tools.cli.CommandLineRunner;
import org.rdfpath.tools.console.Console;

/** Results with one typed column for each value, and keys that load again. */
@Tag("slow")
class FlatResultsTest extends TableTestBase {
  @TempDir static Path shared;
  private static Path friends;

  @BeforeAll
  static void loadFriends() {
    friends = Cli.load(shared, Cli.FRIENDS);
  }

  private static Outcome sparql(Object... arguments) {
    return Cli.run("sparql", "--store", friends, Cli.words(arguments));
  }

  private static List<Path> parts(Path result) {
    return Cli.walk(result).stream().filter(file -> file.toString().contains("part-")).toList();
  }

  /** The columns of a Parquet file, as Parquet prints them. */
  private static List<String> columns(Path file) throws IOException {
    try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(file))) {
      return reader.getFileMetaData().getSchema().getFields().stream()
          .map(Object::toString)
          .toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          true "0"^^xsd:boolean UNDEF | boolean v | true false null
          1 "+02"^^xsd:int -9223372036854775808 | int64 v | 1 2 -9223372036854775808
          1 2.50 | int64 v (DECIMAL(18,2)) | 1 2.50
          9223372036854775808 | fixed_len_byte_array(16) v (DECIMAL(38,0)) | 9223372036854775808
          1 0.5 1e1 "-INF"^^xsd:float | double v | 1.0 0.5 10.0 "-Infinity"
          9007199254740993 1e1 | binary v (STRING) | "9007199254740993" "1e1"
          0.123456789012345678901234567890123456789 | double v | 0.12345678901234568
          "2026-01-03"^^xsd:date | int32 v (DATE) | "2026-01-03"
          "2026-01-03"^^xsd:date "2026-01-03T10:00:00"^^xsd:dateTime | int64 v (TIMESTAMP(MICROS,false)) | "2026-01-03" "2026-01-03T10:00:00"
          "2026-01-03T10:00:00.000000001+01:00"^^xsd:dateTime | int64 v (TIMESTAMP(NANOS,true)) | "2026-01-03T10:00:00.000000001+01:00"
          "2026-01-03T10:00:00Z"^^xsd:dateTime "2026-01-03T10:00:00"^^xsd:dateTime | binary v (STRING) | "2026-01-03T10:00:00Z" "2026-01-03T10:00:00"
          1 "007" "x"^^xsd:integer true | binary v (STRING) | "1" "007" "x" "true"
          <urn:rdfpath:7> <urn:rdfpath:-8> | int64 v | 7 -8
          <urn:rdfpath:7> <urn:rdfpath:007> <urn:rdfpath:7.> | binary v (STRING) | "7" "007" "7."
          <urn:rdfpath:7> 7.5 | binary v (STRING) | "7" "7.5"
          <urn:rdfpath:a%2Fb> <urn:rdfpath:a/b> <urn:rdfpath:c%3Ad> <c:d> | binary v (STRING) | "a/b" "urn:rdfpath:a/b" "urn:rdfpath:c%3Ad" "c:d"
          UNDEF | binary v (STRING) | null
          """)
  void aColumnHasTheNarrowestTypeThatHoldsItsValues(String values, String column, String json)
      throws IOException {
    String query = "SELECT ?v { VALUES ?v { " + values + " } }";
    Path result = folder.resolve("result");
    sparql("--format", "parquet", "--output", result, query).succeeded();
    assertThat(columns(parts(result).get(0))).containsExactly("optional " + column);
    assertThat(sparql("--format", "jsonl", query).rows())
        .containsExactlyElementsOf(
            Stream.of(json.split(" ")).map(value -> "{\"v\": " + value + "}").toList());
  }

  @Test
  void allTasksWriteOneSchemaThoughOnlyOneSeesAFraction() throws IOException {
    String rows =
        IntStream.range(0, 3000).mapToObj(i -> "n" + i + "," + i + "\n").collect(joining());
    Path store = Cli.load(folder, "--nodes", file("n.csv", "id,size\n" + rows + "z,0.5\n"));
    Path result = folder.resolve("result");
    Cli.run(
            "sparql",
            "--store",
            store,
            "--execution",
            "mapreduce",
            "-Drdfpath.task.rows=1000",
            "--format",
            "parquet",
            "--output",
            result,
            "SELECT ?n ?size { ?n :size ?size }")
        .succeeded();
    assertThat(parts(result)).hasSizeGreaterThan(1);
    for (Path part : parts(result)) {
      assertThat(columns(part))
          .containsExactly("optional binary n (STRING)", "optional int64 size (DECIMAL(18,1))");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "mapreduce"})
  void anEmptyResultStillHasItsColumns(String execution) throws IOException {
    Path result = folder.resolve("result");
    sparql(
            "--execution",
            execution,
            "--format",
            "parquet",
            "--output",
            result,
            "SELECT ?a ?b { ?a <urn:x:none> ?b }")
        .succeeded();
    assertThat(columns(parts(result).get(0))).hasSize(2);
  }

  @Test
  void avroHasLogicalTypesAndNamesThatItAllows() throws IOException {
    Path result = folder.resolve("result");
    sparql(
            "--flat",
            "--output",
            result,
            "SELECT ?1 ?größe { BIND('1970-01-03'^^xsd:date AS ?1) BIND(2 AS ?größe) }")
        .succeeded();
    try (DataFileReader<GenericRecord> rows =
        new DataFileReader<>(parts(result).get(0).toFile(), new GenericDatumReader<>())) {
      assertThat(rows.getSchema().getField("_1").schema().toString()).contains("\"date\"");
      assertThat(rows.next()).hasToString("{\"_1\": 2, \"gr__e\": 2}");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv"})
  void keysLoadAsTheSameNodes(String format) throws IOException {
    String table =
        """
        from,to
        "#java",New York
        c:d,AC/DC
        @ann,=1+1
        " padded ","back\\slash"
        "two
        lines",""\"quoted""\"
        _:b,<x>
        100%,a%20b
        007,urn:rdfpath:Movie/1
        """;
    Path store = Cli.load(folder, "--edges", file("awkward.csv", table));
    String printed =
        Cli.run(
                "sparql",
                "--store",
                store,
                "--keys",
                "--format",
                format,
                "SELECT ?from ?to { ?from :edge ?to }")
            .succeeded()
            .out();
    assertThat(printed).contains("New York", "c:d", "AC/DC");
    assertThat(loaded("--edges", file("again." + format, printed)))
        .hasSize(8)
        .isEqualTo(Cli.triples(store));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "mapreduce"})
  void labelsThatWouldLoadAsOtherNodesDrawANotice(String execution) throws IOException {
    Path store = Cli.load(folder, "--edges", file("e.csv", "from,to\nAnn,Bob\nBob,Ann Lee\n"));
    List<String> options = List.of("--execution", execution, "--format", "csv");
    assertThat(Cli.query(store, options, "Ann :: edge").succeeded().err()).isEmpty();
    assertThat(Cli.query(store, options, "Bob :: edge").succeeded().err())
        .containsOnlyOnce("--keys");
    assertThat(Cli.query(store, options, "Bob :: edge.select(end)").succeeded().err())
        .contains("--keys");
    assertThat(Cli.query(store, options, "Ann :: edge.select(end)").succeeded().err()).isEmpty();
    assertThat(Cli.query(store, options, "--terms", "Bob :: edge").succeeded().err()).isEmpty();
  }

  @Test
  void aTerminalShowsCellsAndAPipeKeepsLabels() throws IOException {
    Path store = Cli.load(folder, "--edges", file("e.csv", "from,to\nNew York,c:d\n"));
    assertThat(onTerminal("query", "--store", store, "* :: edge"))
        .isEqualTo("New York (edge) c:d\n");
    assertThat(onTerminal("sparql", "--store", store, "SELECT ?s { ?s ?p ?o }"))
        .contains("New York");
    assertThat(Cli.query(store, "* :: edge").row()).isEqualTo("New%20York (edge) d");
  }

  private static String onTerminal(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CommandLineRunner.run(
        Cli.words(arguments),
        new Console(InputStream.nullInputStream(), out, System.err, false, true, false));
    return out.toString(UTF_8);
  }

  @Test
  void selectedColumnsPrintInEveryFormat() throws IOException {
    Path store =
        Cli.load(
            folder,
            "--edges",
            file("e.csv", "from,to\nAnn Lee,Bob\n"),
            "--nodes",
            file("n.csv", "id,name,age\nBob,Robert,30\n"));
    String query = "* :: edge.select(start, start > age as own, nodes > age, path)";
    assertThat(Cli.query(store, query).row())
        .isEqualTo("Ann%20Lee\t\t[, 30]\tAnn%20Lee (edge) Bob");
    assertThat(Cli.query(store, "--format", "csv", "--keys", query).rows())
        .containsExactly("start,own,age,path", "Ann Lee,,\"[, 30]\",Ann Lee (edge) Bob");
    assertThat(Cli.query(store, "--format", "jsonl", query).row())
        .isEqualTo(
            "{\"start\": \"Ann Lee\", \"own\": null, \"age\": [null, 30], \"path\": \"Ann Lee (edge) Bob\"}");
    assertThat(
            Cli.query(store, "--format", "jsonl", "--names", "* :: edge.select(end, length)").row())
        .isEqualTo("{\"end\": \"Bob\", \"end_name\": \"Robert\", \"length\": 1}");
    assertThat(Cli.query(store, "--format", "jsonl", "--flat", "* :: edge.count(by end)").row())
        .isEqualTo("{\"end\": \"Bob\", \"count\": 1}");
    assertThat(Cli.query(store, "--format", "jsonl", "--flat", "* :: edge.clustering()").rows())
        .contains("{\"node\": \"Bob\", \"clustering\": 0.0}");
    Cli.query(store, "--format", "dot", query).failed(2, "select");
    Cli.query(store, "--format", "nt", "--flat", "* :: edge").failed(2, "--flat gives columns");
    Cli.query(store, "--keys", "--terms", query).failed(2, "not both");
  }

  @Test
  void whatHasNoColumnsIsRefused() {
    sparql("--flat", "ASK {}").failed(2, "ASK gives no columns");
    sparql("--format", "jsonl", "SELECT * {}").failed(2, "needs a column");
    sparql("--flat", "--format", "xml", "SELECT ?s {}").failed(2, "--format xml has whole terms");
    sparql("--format", "parquet", "SELECT ?s {}").failed(2, "add --output");
  }
}
