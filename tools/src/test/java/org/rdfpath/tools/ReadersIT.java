package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Readers in other languages, which {@code .ci/run} installs, run the manual's recipes. */
class ReadersIT {
  private static final Path MODULES = Cli.ROOT.resolve("tools/target/readers/node_modules");
  private static final Path PYTHON = Cli.ROOT.resolve("tools/target/python/bin/python");
  private static final Pattern RECIPE =
      Pattern.compile("(?s)```(sh|sql|js|python)\\n(.*?)```\\s*(?:```text\\n(.*?)```)?");
  private static final String DUCKDB =
      """
      require('@duckdb/node-api').DuckDBInstance.create().then(db => db.connect())
        .then(connection => connection.runAndReadAll(process.argv[1]))
        .then(result => result.getRowsJson().forEach(row => console.log(row.join(' '))))
      """;

  @TempDir Path folder;

  @BeforeAll
  static void needsTheReaders() {
    assumeTrue(
        Files.isDirectory(MODULES) && Files.exists(PYTHON),
        "skipped: DuckDB, pyarrow, Polars, avsc and Graphviz are absent; .ci/run installs them");
  }

  private List<String> run(Object... command) throws Exception {
    Map<String, String> environment =
        Map.of(
            "NODE_PATH",
            MODULES.toString(),
            "PATH",
            Cli.ROOT.resolve("tools") + ":" + System.getenv("PATH"));
    return Subprocess.start(folder, environment, command).end().rows();
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"open-formats.md", "pipeline.md"})
  void theRecipesPrintWhatTheManualShows(String page) throws Exception {
    Files.createSymbolicLink(folder.resolve("docs"), Cli.ROOT.resolve("docs"));
    Files.createSymbolicLink(folder.resolve("schemas"), Cli.ROOT.resolve("schemas"));
    List<MatchResult> recipes =
        RECIPE.matcher(Files.readString(Cli.ROOT.resolve("docs/" + page))).results().toList();
    assertThat(recipes).hasSizeGreaterThan(6);
    for (MatchResult recipe : recipes) {
      List<String> runner =
          switch (recipe.group(1)) {
            case "sh" -> List.of("bash", "-ec");
            case "sql" -> List.of("node", "-e", DUCKDB, "--");
            case "python" -> List.of(PYTHON.toString(), "-c");
            default -> List.of("node", "-e");
          };
      assertThat(run(runner, recipe.group(2)))
          .as(recipe.group(2))
          .containsExactlyInAnyOrderElementsOf(
              Objects.requireNonNullElse(recipe.group(3), "").lines().toList());
    }
  }

  @Test
  void flatResultsHaveTheirTypesInDuckDbPyarrowAndPolars() throws Exception {
    Path store =
        Cli.load(
            folder,
            "--nodes",
            Cli.ROOT.resolve("tools/src/test/resources/typed/types/duckdb.parquet"));
    String query =
        "a :: b.select(start, end, start > i8, start > d4, start > d30, start > f, start > day, start > ns,"
            + " start > instant, start > code, all(start > nested), end > b as missing)";
    Cli.query(store, "--format", "parquet", "--output", folder.resolve("flat"), query).succeeded();
    String script =
        """
        import duckdb, polars, pyarrow.parquet
        table = pyarrow.parquet.read_table('flat')
        print(*table.schema.types)
        print(*duckdb.sql("FROM 'flat/*.parquet'").types)
        frame = polars.read_parquet('flat/*.parquet')
        print(*frame.dtypes)
        print(*duckdb.sql("SET TimeZone = 'UTC'; SELECT COLUMNS(*)::VARCHAR FROM 'flat/*.parquet'").fetchone())
        print(frame.equals(polars.from_arrow(table)))
        """;
    assertThat(run(PYTHON, "-c", script))
        .containsExactly(
            "string bool int64 decimal128(18, 2) decimal128(38, 3) double date32[day] timestamp[ns] timestamp[us, tz=UTC] string list<element: int64> string",
            "VARCHAR BOOLEAN BIGINT DECIMAL(18,2) DECIMAL(38,3) DOUBLE DATE TIMESTAMP_NS TIMESTAMP WITH TIME ZONE VARCHAR BIGINT[] VARCHAR",
            "String Boolean Int64 Decimal(precision=18, scale=2) Decimal(precision=38, scale=3) Float64 Date Datetime(time_unit='ns', time_zone=None) Datetime(time_unit='us', time_zone='UTC') String List(Int64) String",
            "a true -128 1.50 -12345678901234567890.123 0.1 1969-12-31 1969-12-31 23:59:59.999999999 2026-01-03 09:00:00+00 007 [1, 2, 3] None",
            "True");
  }

  /** Each question is a pair of files: one for RDFPath, and one in SQL on the tables themselves. */
  @Test
  void theLdbcsQuestionsHaveDuckDbsAnswers() throws Exception {
    Path tables = Cli.shared("snb-parquet");
    Path questions = Cli.ROOT.resolve("tools/src/test/resources/ldbc");
    run(
        "bash",
        "-c",
        "rdfpath load --strict --store snb --nodes \"$0\" --edges \"$0\" --node-kind @file --edge-name @file",
        tables);
    for (String name : List.of("recent-messages.rq", "job-referral.rq", "shortest-paths.rdfpath")) {
      String command = name.endsWith(".rq") ? "sparql" : "query";
      Cli.run(
              command,
              "--store",
              folder.resolve("snb"),
              "--flat",
              "--format",
              "parquet",
              "--output",
              folder.resolve(name),
              "--file",
              questions.resolve(name))
          .succeeded();
      Path sql = questions.resolve(name.substring(0, name.indexOf('.')) + ".sql");
      List<String> answers = run(PYTHON, questions.resolve("compare.py"), tables, sql, name);
      assertThat(answers.get(1)).as(name).isEqualTo(answers.get(0)).contains("), (");
    }
  }

  @Test
  void theJarReadsEveryCodec() throws Exception {
    Path codecs = Cli.ROOT.resolve("tools/src/test/resources/typed/codecs");
    assertThat(
            run(
                "bash",
                "-c",
                "rdfpath query --edges \"$0\" --edge-name @file '* :: *.count()'",
                codecs))
        .containsExactly(Integer.toString(200 * Cli.names(codecs).size()));
  }

  @Test
  void awkwardLiteralsReachOtherReadersWhole() throws Exception {
    Path store = FormatsTest.awkwardStore(folder);
    List<String> expected = FormatsTest.LITERALS.stream().map(ReadersIT::hex).toList();
    for (String format : List.of("parquet", "avro")) {
      Cli.query(store, "--format", format, "--output", folder.resolve(format), "a :: p.nodes()")
          .succeeded();
    }
    assertThat(run("node", "-e", DUCKDB, "SELECT lower(hex(value)) FROM 'parquet/*.parquet'"))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(
            run(
                "node",
                "-e",
                "require('avsc').createFileDecoder('avro/part-00000.avro').on('data', term => console.log(Buffer.from(term.value).toString('hex')))"))
        .containsExactlyInAnyOrderElementsOf(expected);

    Files.writeString(
        folder.resolve("answer.dot"),
        Cli.query(store, "--format", "dot", "a :: p").succeeded().out());
    String svg =
        String.join(
            "\n",
            run(
                "node",
                "-e",
                "require('@viz-js/viz').instance().then(viz => console.log(viz.renderString(fs.readFileSync('answer.dot', 'utf8'), {format: 'svg'})))"));
    assertThat(svg.split("class=\"edge\"", -1)).hasSize(1 + expected.size());
    assertThat(svg)
        .contains(
            ">&lt;b&gt;&amp;amp;&lt;/b&gt;<", ">back\\slash\\n<", ">say &quot;hi&quot;<", ">😀 名<");
  }
}
