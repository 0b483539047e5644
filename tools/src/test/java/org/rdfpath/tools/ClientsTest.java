package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.rdfconnection.RDFConnection;
import org.apache.jena.rdfconnection.RDFConnectionRemote;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.http.QueryExecHTTP;
import org.apache.jena.sparql.exec.http.QuerySendMode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other projects' clients get the right answers, in each of their formats and methods. */
@Tag("slow")
class ClientsTest {
  private static final Path FILES = Cli.ROOT.resolve("tools/src/test/resources/clients");
  private static final Path GRAPH = FILES.resolve("graph.ttl");

  /** Debian's packages are for this one, whichever is first on the path. */
  private static final Path PYTHON = Path.of("/usr/bin/python3");

  private static final String ALL = "CONSTRUCT WHERE { ?s ?p ?o }";
  private static final String AGE = "SELECT ?age { ?s <http://example.org/age> ?age }";

  @TempDir static Path folder;
  private static Served served;
  private static Graph graph;

  @BeforeAll
  static void start() throws Exception {
    served = new Served("--store", Cli.load(folder, GRAPH));
    graph = RDFParser.source(GRAPH).toGraph();
  }

  @AfterAll
  static void stop() throws Exception {
    served.close();
  }

  private static Outcome run(Object... command) throws IOException, InterruptedException {
    return Subprocess.start(folder, Map.of("no_proxy", "*"), command).end();
  }

  @Test
  void sparqlWrapperAndRdflib() throws Exception {
    assumeTrue(
        Files.exists(PYTHON) && run(PYTHON, "-c", "import rdflib, SPARQLWrapper").exit() == 0,
        "skipped: python3-rdflib and python3-sparqlwrapper are absent; .ci/run installs them");
    assertThat(run(PYTHON, FILES.resolve("clients.py"), served.address(), GRAPH).rows())
        .hasSize(3 * 22 + 3 * 14 + 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/rdf+xml",
        "application/ld+json",
        "text/turtle",
        "application/n-triples"
      })
  void jenaReadsTriples(String mediaType) {
    try (RDFConnection jena =
        RDFConnectionRemote.service(served.address()).acceptHeaderQuery(mediaType).build()) {
      assertThat(jena.queryConstruct(ALL).getGraph().isIsomorphicWith(graph)).isTrue();
      assertThat(jena.queryDescribe("DESCRIBE ?s { ?s ?p ?o }").getGraph().isIsomorphicWith(graph))
          .isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void jenaReadsBindings(QuerySendMode method) {
    for (String mediaType :
        List.of(
            "application/sparql-results+json",
            "application/sparql-results+xml",
            "text/tab-separated-values",
            "text/csv")) {
      try (QueryExecHTTP jena =
          QueryExecHTTP.service(served.address())
              .sendMode(method)
              .acceptHeader(mediaType)
              .addDefaultGraphURI("urn:any")
              .query(AGE)
              .build()) {
        assertThat(jena.select().next().get("age").getLiteralLexicalForm()).isEqualTo("42");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--get",
        "--http1.0",
        "--compressed",
        "-HTransfer-Encoding: chunked",
        "-HExpect: 100-continue"
      })
  void curl(String option) throws Exception {
    Subprocess.assumeInstalled(folder, "curl");
    assertThat(
            run(
                    "curl",
                    "-sSf",
                    option,
                    "-HAccept: text/csv",
                    "--data-urlencode",
                    "query=" + AGE,
                    served.address())
                .rows())
        .containsExactly("age", "42");
  }
}
