package org.rdfpath.jobs.sparql;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.identity.NameFilter;
import org.rdfpath.jobs.identity.NodeNames;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.run.Execution;
import org.rdfpath.jobs.solutions.Program;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** Answers SPARQL queries, for tests. The empty prefix is {@code http://example.org/}. */
public final class Sparql {
  private static final Prefixes PREFIXES = Prefixes.wellKnown().with(Map.of("", Terms.NAMESPACE));

  private Sparql() {}

  public static Program parse(String query) {
    return Program.parse(query, Terms.NAMESPACE, PREFIXES);
  }

  /** The solutions, each from the names of its bound variables, with their {@code ?}, to terms. */
  public static List<Map<String, RdfTerm>> solutions(
      Store store, Program program, Configuration conf, Execution execution, boolean pairwise)
      throws IOException {
    return solutions(
        program,
        Fixtures.rows(store, plan(store, program, conf, pairwise, Set.of()), conf, execution));
  }

  static Plan<Row> plan(
      Store store, Program program, Configuration conf, boolean pairwise, Set<String> disabled) {
    SparqlOptions options =
        new SparqlOptions(
            pairwise, engine -> NodeNames.OWN, NameFilter.DEFAULT_ERROR_RATE, disabled);
    return new SparqlQuery(program, options, store, conf).plan();
  }

  static List<Map<String, RdfTerm>> solutions(Program program, List<Row> rows) {
    List<String> names = program.query().getResultVars();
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
