package org.rdfpath.tools;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The validation graphs of the LDBC's Graphalytics, on arrays and as jobs. */
@Tag("slow")
class GraphalyticsTest {
  /** Ids are padded, so that the dictionary's order is that of the numbers. */
  private static final String NODE = "n%03d";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "wcc/dir-input, wcc/dir-output, components()",
    "wcc/undir-input, wcc/undir-output, components()",
    "example/example-directed-input, example/example-directed-WCC, components()",
    "example/example-undirected-input, example/example-undirected-WCC, components()",
    "pr/dir-input, pr/dir-output, pagerank(iterations = 14)",
    "pr/undir-input, pr/undir-output, pagerank(iterations = 26)",
    "example/example-directed-input, example/example-directed-PR, pagerank(iterations = 2)",
    "example/example-undirected-input, example/example-undirected-PR, pagerank(iterations = 2)",
    "cdlp/dir-input, cdlp/dir-output, 'communities(propagation, iterations = 5)'",
    "cdlp/undir-input, cdlp/undir-output, 'communities(propagation, iterations = 5)'",
    "example/example-directed-input, example/example-directed-CDLP, 'communities(propagation, iterations = 2)'",
    "example/example-undirected-input, example/example-undirected-CDLP, 'communities(propagation, iterations = 2)'",
    "lcc/dir-input, lcc/dir-output, 'clustering()'",
    "lcc/undir-input, lcc/undir-output, 'clustering()'",
    "example/example-directed-input, example/example-directed-LCC, 'clustering()'",
    "example/example-undirected-input, example/example-undirected-LCC, 'clustering()'"
  })
  void givesThePublishedValues(String input, String output, String function) throws IOException {
    Path store = load(Cli.shared("graphalytics/" + input));
    Map<String, String> expected = new TreeMap<>();
    for (String line : Files.readAllLines(Cli.shared("graphalytics/" + output))) {
      expected.put(node(line.split(" ", -1)[0]), line.split(" ", -1)[1]);
    }
    String query = "* [is] :: to." + function;
    double percent = function.startsWith("pagerank") ? 1e-2 : 1e-4;
    assertAgrees(Cli.query(store, query), expected, percent);
    assertAgrees(
        Cli.query(store, "--execution", "mapreduce", "-Drdfpath.graph.bytes=100", query),
        expected,
        percent);
  }

  private static void assertAgrees(Outcome outcome, Map<String, String> expected, double percent) {
    assertThat(outcome.rows())
        .map(row -> row.split("\t", -1)[0])
        .containsExactlyElementsOf(expected.keySet());
    for (String row : outcome.rows()) {
      String value = row.split("\t", -1)[1];
      String published = requireNonNull(expected.get(row.split("\t", -1)[0]));
      if (value.startsWith("n")) {
        assertThat(value).as(row).isEqualTo(node(published));
      } else {
        assertThat(Double.parseDouble(value))
            .as(row)
            .isCloseTo(Double.parseDouble(published), withinPercentage(percent));
      }
    }
  }

  private static String node(String number) {
    return String.format(Locale.ROOT, NODE, Integer.parseInt(number));
  }

  /** Each line has a node and then those that it points to. */
  private Path load(Path lists) throws IOException {
    StringBuilder turtle = new StringBuilder("@prefix : <http://example.org/> .\n");
    for (String line : Files.readAllLines(lists)) {
      List<String> nodes =
          Stream.of(line.strip().split(" +", -1)).map(GraphalyticsTest::node).toList();
      turtle.append(":" + nodes.get(0) + " :is :Node .\n");
      nodes.stream()
          .skip(1)
          .forEach(target -> turtle.append(":" + nodes.get(0) + " :to :" + target + " .\n"));
    }
    return Cli.load(folder, Files.writeString(folder.resolve("graph.ttl"), turtle));
  }
}
