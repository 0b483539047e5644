package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.RDFList;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.util.IsoMatcher;
import org.apache.jena.update.UpdateFactory;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.update.SparqlUpdate;
import org.rdfpath.store.error.BadInputException;

/**
 * The W3C's suites for SPARQL 1.1 Update, against real stores. Every sixteenth evaluation runs as
 * jobs.
 */
@Tag("slow")
class W3cUpdateTest {
  private static final String UT = "http://www.w3.org/2009/sparql/tests/test-update#";

  @TempDir static Path folder;

  private static List<Resource> entries(boolean evaluated) {
    Model index =
        RDFDataMgr.loadModel(
            Cli.shared("w3c/sparql11/manifest-sparql11-update.ttl").toUri().toString());
    return index
        .listObjectsOfProperty(index.createProperty(Manifests.MF + "include"))
        .next()
        .as(RDFList.class)
        .asJavaList()
        .stream()
        .flatMap(manifest -> Manifests.entries(Path.of(URI.create(manifest.toString()))).stream())
        .filter(entry -> Manifests.type(entry).equals("UpdateEvaluationTest") == evaluated)
        .toList();
  }

  @TestFactory
  Stream<DynamicTest> evaluation() {
    List<Resource> entries = entries(true);
    assertThat(entries).hasSize(94);
    return IntStream.range(0, entries.size())
        .mapToObj(
            i ->
                dynamicTest(
                    entries.get(i).getURI(),
                    () -> evaluate(entries.get(i), i % 16 == 0 ? "mapreduce" : "auto")));
  }

  private static void evaluate(Resource entry, String execution) throws IOException {
    Resource action = Manifests.value(entry, Manifests.MF + "action");
    Path data = Files.createTempFile(folder, "before", ".nq");
    Files.writeString(data, RDFWriter.source(dataset(action)).lang(Lang.NQUADS).asString());
    Path store = Cli.load(folder, data);
    Cli.run(
            "update",
            "--store",
            store,
            "--default-graph",
            "unnamed",
            "--execution",
            execution,
            "--file",
            Manifests.file(action, UT + "request"))
        .succeeded();
    Cli.run("verify", "--store", store).succeeded();
    String quads = Cli.run("export", "--store", store, "--format", "nq").succeeded().out();
    assertThat(
            IsoMatcher.isomorphic(
                RDFParser.fromString(quads, Lang.NQUADS).toDatasetGraph(),
                dataset(Manifests.value(entry, Manifests.MF + "result"))))
        .as("%s gave%n%s", entry.getURI(), quads)
        .isTrue();
  }

  private static DatasetGraph dataset(Resource description) {
    DatasetGraph dataset = DatasetGraphFactory.create();
    Resource unnamed = Manifests.value(description, UT + "data");
    if (unnamed != null) {
      RDFDataMgr.read(dataset.getDefaultGraph(), unnamed.getURI());
    }
    for (Statement named :
        description
            .listProperties(description.getModel().createProperty(UT + "graphData"))
            .toList()) {
      Node name = NodeFactory.createURI(named.getProperty(RDFS.label).getString());
      RDFDataMgr.loadGraph(Manifests.value(named.getResource(), UT + "graph").getURI())
          .find()
          .forEach(
              triple ->
                  dataset.add(
                      name, triple.getSubject(), triple.getPredicate(), triple.getObject()));
    }
    return dataset;
  }

  /** The requests are only parsed and checked: some good ones would fail on an empty store. */
  @TestFactory
  Stream<DynamicTest> syntax() {
    List<Resource> entries = entries(false);
    assertThat(entries).hasSize(63);
    return entries.stream().map(entry -> dynamicTest(entry.getURI(), () -> parse(entry)));
  }

  private static void parse(Resource entry) throws IOException {
    Path file = Manifests.file(entry, Manifests.MF + "action");
    String request = Files.readString(file);
    if (Manifests.type(entry).startsWith("Positive")) {
      assertThat(
              SparqlUpdate.parse(request, file.toUri().toString(), new Prefixes(Map.of()))
                  .isEmpty())
          .isEqualTo(UpdateFactory.create(request).getOperations().isEmpty());
    } else {
      assertThatThrownBy(
              () -> SparqlUpdate.parse(request, file.toUri().toString(), new Prefixes(Map.of())))
          .isInstanceOf(BadInputException.class)
          .hasMessageFindingMatch("^line \\d+, column \\d+: ");
    }
  }
}
