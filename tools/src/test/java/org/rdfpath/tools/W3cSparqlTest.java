package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.ResultSetFactory;
import org.apache.jena.query.ResultSetRewindable;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.resultset.RDFInput;
import org.apache.jena.sparql.resultset.ResultsCompare;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The W3C's SPARQL evaluation tests, against real stores. Every fourth also runs as jobs. */
@Tag("slow")
class W3cSparqlTest {
  private static final String QT = "http://www.w3.org/2001/sw/DataAccess/tests/test-query#";
  private static final Map<List<String>, Path> STORES = new HashMap<>();

  /** Tests that expect another answer than ours, and why; see docs/sparql.md. */
  private static final Set<String> EXCEPTIONS = Set.of("normalization-2");

  /** A place in the text, or a breach of one of the grammar's rules on variables. */
  private static final Pattern SYNTAX_ERROR =
      Pattern.compile(
          "[Ll]ine \\d+, column \\d+|already in-scope|Non-group key variable|not legal with GROUP BY"
              + "|Duplicate variable");

  @TempDir static Path folder;

  @TestFactory
  Stream<DynamicTest> suites() throws IOException {
    // The suites of SPARQL Update may lie among those of queries.
    Path index = Cli.shared("w3c/sparql11").resolve("manifest-sparql11-update.ttl");
    String updates = Files.exists(index) ? Files.readString(index) : "";
    List<Resource> entries =
        Cli.walk(Cli.shared("w3c")).stream()
            .filter(file -> file.toString().matches(".*/sparql1./[^/]*/manifest.ttl"))
            .filter(file -> !updates.contains("<" + file.getParent().getFileName() + "/manifest"))
            .flatMap(manifest -> Manifests.entries(manifest).stream())
            .toList();
    List<DynamicTest> tests = new ArrayList<>();
    int namedGraphs = 0;
    for (Resource entry : entries) {
      boolean asJobs = tests.size() % 4 == 0;
      if (Manifests.type(entry).startsWith("Negative")) {
        tests.add(
            dynamicTest(
                entry.getURI(),
                () -> assertSyntaxError(Manifests.file(entry, Manifests.MF + "action"))));
      } else {
        namedGraphs += needsNamedGraphs(Manifests.value(entry, Manifests.MF + "action")) ? 1 : 0;
        tests.add(dynamicTest(entry.getURI(), () -> check(entry, asJobs)));
      }
    }
    assertThat(List.of(tests.size(), namedGraphs)).containsExactly(527, 46);

    return tests.stream();
  }

  private static void assertSyntaxError(Path query) throws IOException {
    Outcome outcome = Cli.run("sparql", "--store", store(null, List.of()), "--file", query);
    outcome.failed(2, "rdfpath: ");
    assertThat(outcome.err()).as("the refusal of %s", query).containsPattern(SYNTAX_ERROR);
  }

  @Test
  void aRefusalOfGoodSyntaxIsNoSyntaxError() throws IOException {
    Outcome outcome =
        Cli.run(
            "sparql",
            "--store",
            store(null, List.of()),
            "SELECT * { SERVICE ?where { ?s ?p ?o } }");
    outcome.failed(2, "rdfpath: ");
    assertThat(outcome.err()).doesNotContainPattern(SYNTAX_ERROR);
  }

  private static boolean needsNamedGraphs(Resource action) {
    Query query = QueryFactory.read(Manifests.value(action, QT + "query").getURI());
    return query.hasDatasetDescription() || Algebra.compile(query).toString().contains("(graph ");
  }

  /** A store of a default graph, and of files that are each the graph that their address names. */
  private static Path store(Path data, List<String> named) throws IOException {
    Path input = data != null ? data : Files.write(folder.resolve("empty.nt"), new byte[0]);
    return STORES.computeIfAbsent(
        Stream.concat(Stream.of(input.toString()), named.stream()).toList(),
        key -> {
          Path store = folder.resolve("store" + STORES.size());
          Cli.run("load", "--store", store, "--execution", "auto", input).succeeded();
          for (String graph : named) {
            Cli.run(
                    "load",
                    "--store",
                    store,
                    "--append",
                    "--graph",
                    graph,
                    Path.of(URI.create(graph)))
                .succeeded();
          }
          return store;
        });
  }

  /** The graphs that a test lists, and those that its query would fetch. */
  private static List<String> namedGraphs(Resource action) {
    Query query = QueryFactory.read(Manifests.value(action, QT + "query").getURI());
    Set<String> graphs = new TreeSet<>(query.getGraphURIs());
    graphs.addAll(query.getNamedGraphURIs());
    action
        .listProperties(action.getModel().createProperty(QT + "graphData"))
        .forEach(data -> graphs.add(data.getResource().getURI()));
    return List.copyOf(graphs);
  }

  private static void check(Resource entry, boolean asJobs) throws IOException {
    Resource action = Manifests.value(entry, Manifests.MF + "action");
    Path store =
        store(
            Manifests.value(action, QT + "data") == null
                ? null
                : Manifests.file(action, QT + "data"),
            namedGraphs(action));
    List<List<String>> ways =
        new ArrayList<>(
            List.of(List.of(), List.of("--plan", "pairwise", "-Drdfpath.buffer.bytes=200")));
    if (asJobs) {
      ways.add(List.of("--execution", "mapreduce", "-Dmapreduce.job.reduces=2"));
    }
    Path expected = Manifests.file(entry, Manifests.MF + "result");
    for (List<String> way : ways) {
      String format = expected.toString().endsWith(".csv") ? "csv" : "json";
      String actual =
          Cli.run(
                  "sparql",
                  "--store",
                  store,
                  "--default-graph",
                  "unnamed",
                  way,
                  "--format",
                  format,
                  "--file",
                  Manifests.file(action, QT + "query"))
              .succeeded()
              .out();
      assertThat(
              agree(
                  entry,
                  QueryFactory.read(Manifests.value(action, QT + "query").getURI()),
                  expected,
                  actual))
          .as("%s %s gave %s", entry.getURI(), way, actual)
          .isEqualTo(!EXCEPTIONS.contains(entry.getURI().replaceFirst(".*#", "")));
    }
  }

  private static boolean agree(Resource entry, Query query, Path expected, String actual)
      throws IOException {
    String name = expected.toUri().toString();
    if (name.endsWith(".csv")) {
      return actual
          .replaceAll("_:\\w+", "_:a")
          .lines()
          .toList()
          .equals(Files.readAllLines(expected));
    } else if (query.isConstructType()) {
      return Graphs.parse(actual).isIsomorphicWith(RDFDataMgr.loadGraph(name));
    }
    InputStream json = new ByteArrayInputStream(actual.getBytes(UTF_8));
    boolean isRdf = name.matches(".*\\.(ttl|rdf)");
    if (query.isAskType()) {
      return ResultSetMgr.readBoolean(json, ResultSetLang.RS_JSON)
          == (isRdf
              ? Files.readString(expected).matches("(?s).*rs:boolean\\s+\"?true.*")
              : ResultSetMgr.readBoolean(name));
    }
    ResultSetRewindable ours =
        ResultSetFactory.makeRewindable(ResultSetMgr.read(json, ResultSetLang.RS_JSON));
    ResultSetRewindable theirs =
        ResultSetFactory.makeRewindable(
            isRdf
                ? RDFInput.fromRDF(RDFDataMgr.loadModel(name))
                : ResultSetMgr.read(
                    new ByteArrayInputStream(Files.readAllBytes(expected)),
                    RDFLanguages.filenameToLang(name)));
    if (Manifests.value(entry, Manifests.MF + "resultCardinality") != null) {
      return distinct(ours).equals(distinct(theirs));
    }
    // Computed numbers may be written in several ways; what comes from the graph must be exact.
    boolean computes =
        query.hasAggregators()
            || !query.getProject().getExprs().isEmpty()
            || query.toString().contains("BIND")
            || name.endsWith(".tsv");
    if (query.hasOrderBy()) {
      return computes
          ? ResultsCompare.equalsByValueAndOrder(theirs, ours)
          : ResultsCompare.equalsByTermAndOrder(theirs, ours);
    }
    return computes
        ? ResultsCompare.equalsByValue(theirs, ours)
        : ResultsCompare.equalsByTerm(theirs, ours);
  }

  private static Set<Binding> distinct(ResultSetRewindable rows) {
    Set<Binding> bindings = new HashSet<>();
    while (rows.hasNext()) {
      bindings.add(rows.nextBinding());
    }
    return bindings;
  }
}
