package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.graph.GraphFactory;
import org.apache.jena.sparql.util.IsoMatcher;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The W3C's suites for RDF syntaxes, through {@code load} and {@code export}. */
@Tag("slow")
class W3cSyntaxTest {
  private static final String BASE = "https://w3c.github.io/rdf-tests/rdf/rdf11/";

  /** What RDF 1.2 allows, and a store cannot hold: a triple term that is not simply reified. */
  private static final List<String> REFUSED =
      List.of(
          "ntriples12-syntax-03.nt",
          "ntriples12-nested-1.nt",
          "turtle12-syntax-basic-03.ttl",
          "turtle12-syntax-basic-07.ttl",
          "turtle12-syntax-basic-08.ttl",
          "nt-ttl12-syntax-3.ttl",
          "nt-ttl12-nested-1.ttl",
          "turtle12-eval-tt-03.ttl",
          "turtle12-eval-tt-04.ttl");

  /** What RDF 1.2 forbids, and a load takes with a warning. */
  private static final List<String> STRICT_ONLY =
      List.of(
          "ntriples12-bad-syntax-09.nt",
          "ntriples12-bad-iri-1.nt",
          "ntriples12-bad-reified-syntax-1.nt",
          "ntriples12-bad-reified-syntax-2.nt",
          "ntriples12-bad-reified-syntax-3.nt",
          "ntriples-langdir-bad-3.nt",
          "ntriples-langdir-bad-5.nt");

  /** What RDF 1.2 forbids, and RDF 1.1 does not clearly, so it loads. */
  private static final List<String> TOLERATED =
      List.of(
          "ntriples-langdir-bad-4.nt",
          "turtle12-surrogate-pair-bad-01.ttl",
          "turtle12-surrogate-pair-bad-02.ttl");

  @TempDir static Path folder;

  @TestFactory
  Stream<DynamicTest> suites() {
    Path root = Cli.shared("w3c/rdf11");
    List<Resource> entries =
        Stream.of("rdf-n-triples", "rdf-n-quads", "rdf-turtle", "rdf-trig", "rdf-xml")
            .flatMap(suite -> Manifests.entries(root.resolve(suite + "/manifest.ttl")).stream())
            .toList();
    assertThat(entries).hasSize(70 + 87 + 313 + 356 + 166);
    return entries.stream().map(entry -> dynamicTest(entry.getURI(), () -> check(entry, root)));
  }

  @TestFactory
  Stream<DynamicTest> rdf12() {
    Path root = Cli.shared("w3c/rdf12");
    List<Resource> entries =
        Stream.of("rdf-n-triples/syntax", "rdf-turtle/syntax", "rdf-turtle/eval")
            .flatMap(suite -> Manifests.entries(root.resolve(suite + "/manifest.ttl")).stream())
            .toList();
    assertThat(entries).hasSize(29 + 74 + 29);
    return entries.stream().map(entry -> dynamicTest(entry.getURI(), () -> checkRdf12(entry)));
  }

  /** Without --strict, which would refuse every reified triple for its warning. */
  private static void checkRdf12(Resource entry) throws IOException {
    Path input = Manifests.file(entry, Manifests.MF + "action");
    String name = input.getFileName().toString();
    Path store = folder.resolve(UUID.randomUUID().toString());
    List<String> strict = STRICT_ONLY.contains(name) ? List.of("--strict") : List.of();
    Outcome outcome = Cli.run("load", "--execution", "auto", "--store", store, strict, input);
    if (Manifests.type(entry).contains("Negative") && !TOLERATED.contains(name)) {
      assertThat(outcome.exit()).as(name).isEqualTo(2);
      outcome.failed(2, name + ", line ");
    } else if (REFUSED.contains(name)) {
      outcome.failed(2, "a triple term (RDF 1.2)");
    } else {
      outcome.succeeded();
      if (Manifests.type(entry).contains("Eval")) {
        Graph expected = merged(Files.readString(Manifests.file(entry, Manifests.MF + "result")));
        assertThat(Graphs.exported(store).isIsomorphicWith(expected)).as(name).isTrue();
      }
    }
  }

  private static DatasetGraph dataset(String nquads) {
    return RDFParser.fromString(nquads, Lang.NQUADS)
        .checking(false)
        .errorHandler(ErrorHandlerFactory.errorHandlerNoLogging)
        .toDatasetGraph();
  }

  /** The graphs of some N-Quads as one, with each rdf:reifies as RDF's own reification. */
  private static Graph merged(String nquads) {
    Graph graph = GraphFactory.createDefaultGraph();
    dataset(nquads).stream()
        .forEach(
            quad -> {
              if (quad.getObject().isTripleTerm()) {
                Triple edge = quad.getObject().getTriple();
                graph.add(quad.getSubject(), RDF.Nodes.subject, edge.getSubject());
                graph.add(quad.getSubject(), RDF.Nodes.predicate, edge.getPredicate());
                graph.add(quad.getSubject(), RDF.Nodes.object, edge.getObject());
              } else {
                graph.add(quad.asTriple());
              }
            });
    return graph;
  }

  private static void check(Resource entry, Path root) throws IOException {
    Path input = Manifests.file(entry, Manifests.MF + "action");
    List<String> base =
        input.toString().matches(".*\\.n[tq]")
            ? List.of()
            : List.of("--base", BASE + root.toAbsolutePath().relativize(input));
    if (Manifests.type(entry).contains("Negative")) {
      Outcome refusal =
          Cli.run(
              "load",
              "--strict",
              "--execution",
              "auto",
              "--store",
              folder.resolve(UUID.randomUUID().toString()),
              base,
              input);
      assertThat(refusal.exit()).as(input.toString()).isEqualTo(2);
      refusal.failed(2, input.getFileName() + ", line ");
      return;
    }
    Path store = Cli.load(folder, base, input);
    if (Manifests.type(entry).contains("Eval")) {
      String expected = Files.readString(Manifests.file(entry, Manifests.MF + "result"));
      String actual = Cli.run("export", "--store", store, "--format", "nq").succeeded().out();
      assertThat(IsoMatcher.isomorphic(dataset(actual), dataset(expected)))
          .as("%s gave %s", input, actual)
          .isTrue();
    }
  }
}
