package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.tools.NamedGraphsTest.SOURCES;
import static org.rdfpath.tools.NamedGraphsTest.WHO;
import static org.rdfpath.tools.NamedGraphsTest.select;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries of named graphs, through the commands and the endpoint. */
@Tag("slow")
class GraphQueriesTest {
  @TempDir Path folder;

  /** With little memory, the chosen graphs are copied to temporary files. */
  @ParameterizedTest
  @ValueSource(strings = {"--execution=auto", "--execution=mapreduce", "-Drdfpath.seek.bytes=50"})
  void queriesAskTheChosenGraphs(String way) {
    Path store = Cli.load(folder, SOURCES);
    String reach = "ann :: knows(*).nodes()";
    assertThat(Cli.query(store, way, reach).rows())
        .containsExactlyInAnyOrder("bob", "cem", "dea", "eva");
    Outcome club = Cli.query(store, way, "--graph", "club", "--profile", reach);
    assertThat(club.rows()).containsExactlyInAnyOrder("bob", "dea");
    assertThat(club.err().contains("copy the chosen graphs")).isEqualTo(way.contains("seek"));
    assertThat(
            Cli.query(
                    store,
                    way,
                    "--graph",
                    ":club",
                    "--graph",
                    "<http://example.org/work>",
                    "* :: knows.count()")
                .row())
        .isEqualTo("3");
    assertThat(Cli.query(store, way, "--default-graph", "unnamed", "* :: knows.count()").row())
        .isEqualTo("1");
    assertThat(select(store, way, WHO)).containsExactly("club", "work");
    assertThat(select(store, way, "--graph", "work", WHO)).containsExactly("work");
    assertThat(
            select(
                store,
                way,
                "SELECT ?g ?o FROM :work FROM NAMED :club { ?s :knows :cem GRAPH ?g { ?s :knows ?o } }"))
        .containsExactly("club,dea");
  }

  @Test
  void whatNamesNoGraphDrawsANotice() {
    Path store = Cli.load(folder, SOURCES);
    assertThat(
            Cli.run("sparql", "--store", store, "ASK { GRAPH :clubs { ?s ?p ?o } }")
                .succeeded()
                .err())
        .contains("no graph :clubs", ":club");
    assertThat(
            Cli.run("sparql", "--store", store, "ASK FROM :clubs { ?s ?p ?o }").succeeded().err())
        .contains("names no graph");
    Cli.run("sparql", "--store", store, "ASK { GRAPH ?g { SERVICE <urn:s> { ?s ?p ?o } } }")
        .failed(2, "SERVICE", "within GRAPH");
  }

  @Test
  void theShellKeepsItsGraphs() {
    String count = "* :: knows.count()\n";
    assertThat(
            Cli.withInput(
                    count
                        + ".set graph club work\n"
                        + count
                        + ".set graph\n"
                        + count
                        + ".set default-graph unnamed\n"
                        + count,
                    "shell",
                    "--store",
                    Cli.load(folder, SOURCES),
                    "--graph",
                    "club")
                .rows())
        .containsExactly("2", "3", "4", "1");
  }

  @Test
  void theEndpointTakesADataset() throws Exception {
    String count = "SELECT (COUNT(*) AS ?n) { ?s :knows ?o }";
    String club = "http://example.org/club";
    Path store = Cli.load(folder, SOURCES);
    try (Served served = new Served("--store", store)) {
      assertThat(ask(served, "/sparql", "query", count, "default-graph-uri", club))
          .isEqualTo("n 2");
      assertThat(ask(served, "/sparql", "query", count, "default-graph-uri", "urn:any"))
          .isEqualTo("n 4");
      assertThat(ask(served, "/sparql", "query", count.replace("{", "FROM :club FROM :work {")))
          .isEqualTo("n 3");
      assertThat(
              ask(
                  served,
                  "/sparql",
                  "query",
                  count.replace("{", "FROM :club FROM :work {"),
                  "default-graph-uri",
                  club))
          .isEqualTo("n 2");
      assertThat(ask(served, "/sparql", "query", WHO, "named-graph-uri", club))
          .isEqualTo("g " + club);
      assertThat(
              ask(served, "/path", "query", "* :: knows.count()", "graph", "club", "graph", "work"))
          .endsWith(" 3");
      assertThat(ask(served, "/path", "query", "* :: knows.count()", "default-graph", "unnamed"))
          .endsWith(" 1");
    }
    try (Served served = new Served("--store", store, "--graph", "work")) {
      assertThat(ask(served, "/sparql", "query", WHO)).isEqualTo("g http://example.org/work");
      assertThat(ask(served, "/sparql", "query", count.replace("{", "FROM :club {")))
          .isEqualTo("n 0");
      assertThat(ask(served, "/path", "query", "* :: knows.count()", "graph", "club"))
          .contains("only some graphs");
    }
  }

  private static String ask(Served served, String route, String... parameters) throws Exception {
    return String.join(
        " ",
        Served.send(served.at(route, parameters).header("Accept", "text/csv"))
            .body()
            .lines()
            .toList());
  }

  @Test
  void theManualsSessionRuns() {
    String page = Cli.text(Cli.ROOT.resolve("docs/graphs.md"));
    List<MatchResult> commands =
        Pattern.compile("(?m)^\\$ rdfpath (.*)\n((?:[^$`].*\n)*)").matcher(page).results().toList();
    assertThat(commands).hasSizeGreaterThan(5);
    for (MatchResult command : commands) {
      List<String> words =
          Pattern.compile("'[^']*'|\\S+")
              .matcher(command.group(1))
              .results()
              .map(word -> word.group().replace("'", ""))
              .map(
                  word ->
                      word.equals("sources")
                          ? folder.resolve(word).toString()
                          : word.startsWith("docs/") ? Cli.ROOT.resolve(word).toString() : word)
              .toList();
      assertThat(Cli.run(words).rows())
          .as(command.group(1))
          .isEqualTo(command.group(2).lines().toList());
    }
  }
}
