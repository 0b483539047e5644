package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.sparql.graph.GraphFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Known answers on real graphs. */
@Tag("slow")
class PublicDataTest {
  private static final Map<String, Path> STORES = new HashMap<>();

  @TempDir static Path folder;

  private static Path store(String data) {
    return STORES.computeIfAbsent(
        data, name -> Cli.load(folder, "--execution", "mapreduce", Cli.shared(name)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          lastfm-asia; all;  * :: *.count();                                        63236
          lastfm-asia; all;  user7237 :: knows(*3).count();                         3719
          lastfm-asia; all;  user7237 :: knows(3).count();                          236509
          lastfm-asia; none; user7237 :: knows(3).count();                          181150
          lastfm-asia; all;  user7237 :: knows [country = equals(17)] (*3).count(); 85
          lastfm-asia; all;  user7237 :: knows (*3) [country = equals(17)].count(); 395
          lastfm-asia; all;  user3885 :: knows(*20).distance(user2287);             15: user3885( .knows. \\w+){14} .knows. user2287
          lastfm-asia; all;  * :: knows(*).count();                                 58117752
          schemaorg;   all;  Hospital :: subClassOf(*9).count();                    7
          schemaorg;   all;  <https://schema.org/Thing> :: ^subClassOf(*).count();  934
          iswc;        all;  <http://data.semanticweb.org/person/ian-horrocks> :: (^foaf:maker > foaf:maker)(*).distance(<http://data.semanticweb.org/person/tim-berners-lee>); 10: .*
          mondial;     all;  <http://www.semwebtech.org/mondial/10/countries/P/> :: neighbor(*).distance(<http://www.semwebtech.org/mondial/10/countries/SF/>); 6: P .* SF
          """)
  void answers(String data, String cycles, String query, String pattern) {
    for (String execution : List.of("auto", "mapreduce")) {
      assertThat(Cli.query(store(data), "--execution", execution, "--cycles", cycles, query).row())
          .matches(pattern);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "mapreduce"})
  void distancesAndDiameterOfLastFm(String execution) {
    Path store = store("lastfm-asia");
    List<String> rows =
        Cli.query(store, "--execution", execution, "user7237 :: knows(*).count(by length)").rows();
    assertThat(rows).hasSize(9);
    assertThat(rows.stream().mapToInt(row -> Integer.parseInt(row.split("\t")[1])).sum())
        .isEqualTo(7623);

    String diameter = Cli.query(store, "--execution", execution, "* :: knows(*).diameter()").row();
    String[] nodes = diameter.substring("15: ".length()).split(" \\(knows\\) ");
    assertThat(nodes).hasSize(16);
    Set<String> edges = new HashSet<>(Cli.query(store, "* :: knows").rows());
    for (int i = 0; i < 15; i++) {
      assertThat(edges.contains(nodes[i] + " (knows) " + nodes[i + 1])).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "bfs/dir-input, bfs/dir-output, 1", "bfs/undir-input, bfs/undir-output, 1",
    "example/example-directed-input, example/example-directed-BFS, 1",
        "example/example-undirected-input, example/example-undirected-BFS, 2"
  })
  void graphalyticsDepths(String input, String output, String source) throws IOException {
    Stream<String> edges =
        Files.readAllLines(Cli.shared("graphalytics/" + input)).stream()
            .map(line -> line.strip().split(" +"))
            .flatMap(
                ids ->
                    Arrays.stream(ids)
                        .skip(1)
                        .map(to -> Graphs.triple("v" + ids[0], "edge", "v" + to)));
    Path store = Cli.load(folder, Graphs.write(folder.resolve(input + ".nt"), edges));
    List<String> expected =
        Files.readAllLines(Cli.shared("graphalytics/" + output)).stream()
            .filter(line -> line.matches("\\d+ [1-9]\\d?"))
            .toList();
    for (String execution : List.of("auto", "mapreduce")) {
      Stream<String> depths =
          Cli.query(store, "--execution", execution, "v" + source + " :: edge(*10)").rows().stream()
              .map(path -> path.split(" \\(edge\\) v"))
              .map(nodes -> nodes[nodes.length - 1] + " " + (nodes.length - 1));
      assertThat(depths).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "schemaorg/schemaorg-current-https.nt.gz, 17949",
    "schemaorg/schemaorg-current-https.ttl.gz, 17949",
    "schemaorg/schemaorg-current-https.nq.gz, 17949",
    "schemaorg/schemaorg-current-https.rdf.gz, 17949",
    "iswc/iswc-2008-complete.rdf.gz, 10051",
    "iswc, 96259",
    "lastfm-asia, 63236",
    "mondial/mondial-europe.n3.gz, 64566",
    "mondial/mondial-meta.n3, 758",
    "lubm/raw, 100868",
    "lubm/inferred, 287450"
  })
  void exportsWhatItLoaded(String data, int triples) throws IOException {
    Path input = Cli.shared(data);
    Graph expected = GraphFactory.createDefaultGraph();
    for (Path file : Files.isDirectory(input) ? Cli.walk(input) : List.of(input)) {
      if (file.toString().matches(".*\\.(gz|n3|owl)")) {
        readWithJena(file, expected);
      }
    }
    Graph exported =
        Graphs.parse(
            Cli.run("export", "--store", Cli.load(folder, input))
                .out()
                .replace("\\u0020>", "%20>"));
    assertThat(exported.size()).isEqualTo(triples);
    assertThat(Graphs.areIsomorphic(exported, expected)).isTrue();
  }

  /** Jena alone stops at the one IRI that ends in a space, so both sides get it encoded. */
  private static void readWithJena(Path file, Graph graph) throws IOException {
    String name = file.toString().replaceFirst("\\.gz$", "");
    try (InputStream in =
        name.equals(file.toString())
            ? Files.newInputStream(file)
            : new GZIPInputStream(Files.newInputStream(file))) {
      String bytes =
          new String(in.readAllBytes(), ISO_8859_1)
              .replaceAll("(rdf:(about|resource)=\"[^\"]*) \"", "$1%20\"");
      Lang lang =
          name.matches(".*\\.(rdf|owl)")
              ? Lang.RDFXML
              : name.endsWith(".nq")
                  ? Lang.NQUADS
                  : name.endsWith(".nt") ? Lang.NTRIPLES : Lang.TURTLE;
      RDFParser.source(new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)))
          .lang(lang)
          .base(file.toUri().toString())
          .errorHandler(ErrorHandlerFactory.errorHandlerNoLogging)
          .toDatasetGraph()
          .stream()
          .forEach(quad -> graph.add(quad.asTriple()));
    }
  }
}
