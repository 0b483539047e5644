package org.rdfpath.jobs.sparql;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.identity.NameFilter;
import org.rdfpath.jobs.identity.NodeNames;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.load.LoadRequest;
import org.rdfpath.jobs.load.Loader;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.term.RdfTerm;

/** Answers SPARQL queries, for tests. The empty prefix is {@code http://example.org/}. */
public final class Sparql {
  private static final Prefixes PREFIXES = Prefixes.wellKnown().with(Map.of("", Terms.NAMESPACE));

  private static final Configuration CONF = Fixtures.conf();

  private Sparql() {}

  public static PreparedQuery parse(String query) {
    return PreparedQuery.parse(query, Terms.NAMESPACE, PREFIXES);
  }

  /** Parses the query of an endpoint's client. */
  public static PreparedQuery parseUntrusted(String query) {
    return PreparedQuery.parseUntrusted(query, Terms.NAMESPACE, PREFIXES);
  }

  /** Loads some Turtle, which may use the empty prefix and {@code xsd:}. */
  public static Store store(Path folder, String turtle) throws IOException {
    Path home = Files.createTempDirectory(folder, "graph");
    Path file =
        Files.writeString(
            home.resolve("graph.ttl"),
            "PREFIX : <%s> PREFIX xsd: <%s>\n".formatted(Terms.NAMESPACE, RdfTerm.XSD) + turtle);
    LoadRequest request =
        LoadRequest.of(
            FileSystems.path(home.resolve("store").toString()),
            List.of(file.toString()),
            Execution.AUTO);
    Loader.load(request, CONF, Monitor.SILENT);
    return Store.open(request.store(), CONF);
  }

  /** The solutions, each as its terms in the order of the variables' names, with short IRIs. */
  public static List<String> rows(Store store, PreparedQuery prepared) throws IOException {
    return solutions(store, prepared, CONF, Execution.AUTO, false).stream()
        .map(row -> row.values().stream().map(RdfTerm::toString).collect(joining(" ")))
        .map(row -> row.replaceAll("<" + Terms.NAMESPACE + "(\\w+)>", ":$1"))
        .map(
            row -> row.replaceAll("\"([^\"]*)\"\\^\\^<" + RdfTerm.XSD + "(integer|boolean)>", "$1"))
        .map(row -> row.replaceAll("<" + RdfTerm.XSD + "(\\w+)>", "$1"))
        .toList();
  }

  public static List<String> rows(Store store, String query) throws IOException {
    return rows(store, parse(query));
  }

  /** The solutions, each from the names of its bound variables, with their {@code ?}, to terms. */
  public static List<Map<String, RdfTerm>> solutions(
      Store store,
      PreparedQuery prepared,
      Configuration conf,
      Execution execution,
      boolean pairwise)
      throws IOException {
    return solutions(
        prepared,
        Fixtures.rows(store, plan(store, prepared, conf, pairwise, Set.of()), conf, execution));
  }

  public static Plan<Row> plan(
      Store store,
      PreparedQuery prepared,
      Configuration conf,
      boolean pairwise,
      Set<String> disabled) {
    SparqlOptions options =
        new SparqlOptions(
            pairwise, engine -> NodeNames.OWN, NameFilter.DEFAULT_ERROR_RATE, disabled);
    return new SparqlQuery(prepared, options, store, conf).plan();
  }

  public static List<Map<String, RdfTerm>> solutions(PreparedQuery prepared, List<Row> rows) {
    List<String> names = prepared.query().getResultVars();
    List<Map<String, RdfTerm>> solutions = new ArrayList<>();
    for (Row row : rows) {
      Map<String, RdfTerm> solution = new TreeMap<>();
      RdfTerm[] terms = ((Row.OfSolution) row).terms();
      for (int i = 0; i < terms.length; i++) {
        if (terms[i] != null) {
          solution.put("?" + names.get(i), terms[i]);
        }
      }
      solutions.add(solution);
    }
    return solutions;
  }
}
