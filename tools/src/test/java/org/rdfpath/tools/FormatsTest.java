package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.jena.atlas.lib.EscapeStr;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.util.NodeFactoryExtra;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Awkward literals come back from every format as other libraries read it. */
@Tag("slow")
class FormatsTest {
  static final List<String> LITERALS =
      List.of(
          "",
          " padded ",
          "a,b;c",
          "say \"hi\"",
          "back\\slash\\n",
          "two\nlines\r\n",
          "tab\t",
          "\0\033[31m",
          "😀 名",
          "\u2028",
          "<b>&amp;</b>",
          "\" -> x; }",
          "=1+1",
          "+cmd",
          "-x",
          "@SUM(1)",
          "\t=1",
          "-2.5");

  @TempDir static Path folder;
  private static Path store;

  static Path awkwardStore(Path folder) throws IOException {
    return Cli.load(
        folder,
        Graphs.write(
            folder.resolve("awkward.nt"),
            LITERALS.stream()
                .map(
                    text ->
                        "<http://e/a> <http://e/p> "
                            + NodeFmtLib.strNT(NodeFactory.createLiteralString(text))
                            + " .")));
  }

  @BeforeAll
  static void load() throws IOException {
    store = awkwardStore(folder);
  }

  private static Outcome printed(String format, String query) {
    return Cli.query(store, "--format", format, query).succeeded();
  }

  private static String unescaped(String text) {
    return EscapeStr.unescapeStr(text);
  }

  @Test
  void textKeepsARowOnOneLineAndSendsTheTerminalNothing() {
    List<String> rows = printed("text", "a :: p.nodes()").rows();
    assertThat(rows).noneMatch(row -> row.chars().anyMatch(Character::isISOControl));
    assertThat(rows).map(FormatsTest::unescaped).containsExactlyInAnyOrderElementsOf(LITERALS);
  }

  @Test
  void jsonHoldsWholeTerms() {
    assertThat(printed("jsonl", "a :: p").rows())
        .map(
            row ->
                JsonParser.parseString(row)
                    .getAsJsonObject()
                    .getAsJsonArray("nodes")
                    .get(1)
                    .getAsString())
        .map(term -> NodeFactoryExtra.parseNode(term).getLiteralLexicalForm())
        .containsExactlyInAnyOrderElementsOf(LITERALS);
  }

  @Test
  void csvKeepsTheTextAndRunsNoFormula() throws IOException {
    List<CSVRecord> rows =
        CSVFormat.RFC4180.parse(new StringReader(printed("csv", "* :: ^p").out())).getRecords();
    assertThat(rows)
        .allMatch(row -> row.size() == 4)
        .flatMap(CSVRecord::toList)
        .filteredOn(cell -> cell.matches("(?s)\\s*[-+=@].*"))
        .containsExactly("-2.5");
    assertThat(rows.subList(1, rows.size()))
        .map(row -> row.get(0).replaceFirst("^'", ""))
        .containsExactlyInAnyOrderElementsOf(LITERALS);
  }

  @Test
  void tsvKeepsTheTextAndRunsNoFormula() {
    List<String> cells =
        printed("tsv", "a :: p").rows().stream()
            .skip(1)
            .map(row -> row.split("\t", -1)[1])
            .toList();
    assertThat(cells).filteredOn(cell -> cell.matches(" *[-+=@].*")).containsExactly("-2.5");
    assertThat(cells).map(FormatsTest::unescaped).containsExactlyInAnyOrderElementsOf(LITERALS);
  }

  private static List<String> firstCells(String csv) throws IOException {
    return CSVFormat.RFC4180.parse(new StringReader(csv)).getRecords().stream()
        .skip(1)
        .map(row -> row.get(0))
        .toList();
  }

  @Test
  void withoutTheGuardCellsAreExact() throws IOException {
    List<String> off = List.of("--formula-guard", "off");
    Path files = folder.resolve("exact");
    Cli.query(
            store,
            off,
            "--format=csv",
            "--execution=mapreduce",
            "-Dmapreduce.job.reduces=1",
            "--output",
            files,
            "a :: p.nodes()")
        .succeeded();
    for (String csv :
        List.of(
            Cli.query(store, off, "--format=csv", "a :: p.nodes()").out(),
            Cli.text(files.resolve("part-00000.csv")),
            Cli.run("sparql", "--store", store, off, "--format=csv", "SELECT ?o { ?s ?p ?o }")
                .out())) {
      assertThat(firstCells(csv)).containsExactlyInAnyOrderElementsOf(LITERALS);
    }
    assertThat(Cli.query(store, off, "--format=tsv", "a :: p.nodes()").rows()).contains("=1+1");
    Cli.query(store, "--format=unguarded-csv", "a :: p").failed(2, "CSV, TSV, AVRO");
  }

  @Test
  void dotDeclaresANodeOnce() {
    assertThat(printed("dot", "a :: p").rows()).doesNotHaveDuplicates();
    List<String> jobs = List.of("--execution=mapreduce", "-Dmapreduce.job.reduces=3");
    assertThat(Cli.query(store, jobs, "--format=dot", "a :: p").rows()).doesNotHaveDuplicates();
  }

  @Test
  void sparqlWritesTriplesInTheSyntaxAskedFor() {
    String all = "CONSTRUCT WHERE { ?s ?p ?o }";
    String json = Cli.run("sparql", "--store", store, "--format=jsonld", all).succeeded().out();
    assertThat(
            RDFParser.fromString(json, Lang.JSONLD)
                .toGraph()
                .isIsomorphicWith(Graphs.exported(store)))
        .isTrue();
    Outcome xml = Cli.run("sparql", "--store", store, "--format=rdfxml", all);
    xml.failed(2, "RDF/XML cannot hold \"\\u0000");
    assertThat(xml.out()).isEmpty();
    Outcome unsuited = Cli.run("sparql", "--store", store, "--format=xml", all);
    assertThat(unsuited.rows()).containsExactlyInAnyOrderElementsOf(Cli.triples(store));
    assertThat(unsuited.err()).contains("rdfxml");
    Cli.run("sparql", "--store", store, "--format=rdfxml", "ASK {}").failed(2, "for CONSTRUCT");
  }

  @Test
  void triplesSurviveNTriplesAndAvro() {
    assertThat(Graphs.parse(printed("nt", "a :: p").out()).stream())
        .map(triple -> triple.getObject().getLiteralLexicalForm())
        .containsExactlyInAnyOrderElementsOf(LITERALS);
    Cli.run("export", "--store", store, "--format", "avro", "--output", folder.resolve("avro"))
        .succeeded();
    assertThat(Cli.triples(Cli.load(folder, folder.resolve("avro")))).isEqualTo(Cli.triples(store));
  }

  @Test
  void everyCommandsHelpHasAnExample() {
    List<String> commands =
        Cli.run("--help").rows().stream()
            .dropWhile(line -> !line.equals("Commands:"))
            .filter(line -> line.matches(" {2}[a-z]+ {2}.*"))
            .map(line -> line.strip().split(" ")[0])
            .toList();
    assertThat(commands)
        .hasSize(12)
        .allSatisfy(
            command -> {
              assertThat(Cli.run(command, "--help").out())
                  .containsPattern("(?s)Examples?:.*rdfpath " + command);
              assertThat(Cli.run("completion").out()).contains("_picocli_rdfpath_" + command);
            });
  }
}
