package org.rdfpath.jobs.sparql;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.identity.NameFilter;
import org.rdfpath.jobs.identity.NodeNames;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.RuleAssert;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.plan.QueryTranslator;
import org.rdfpath.jobs.sparql.plan.Scope;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.jobs.sparql.rules.SparqlRules;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.Store;

/**
 * The plans of SPARQL queries, for tests; of {@link SampleStores#crowd} unless a store is given.
 */
public final class SparqlPlans {
  private SparqlPlans() {}

  /** The logical plan of a query, before any rule. */
  public static RuleAssert<SparqlNode, SparqlEstimates> planOf(String query) {
    return planOf(SampleStores.crowd(), query, false);
  }

  public static RuleAssert<SparqlNode, SparqlEstimates> planOf(
      Store store, String query, boolean pairwise) {
    return planOf(store, query, pairwise, Fixtures.conf());
  }

  public static RuleAssert<SparqlNode, SparqlEstimates> planOf(Configuration conf, String query) {
    return planOf(SampleStores.crowd(), query, false, conf);
  }

  private static RuleAssert<SparqlNode, SparqlEstimates> planOf(
      Store store, String query, boolean pairwise, Configuration conf) {
    Scope scope = new Scope(prepared(query), store, conf, options(pairwise, Set.of()));
    QueryTranslator translator = new QueryTranslator(scope);
    return new RuleAssert<>(translator.result(translator.solutions()), new SparqlEstimates(scope));
  }

  public static Scope scope(PreparedQuery prepared, Store store) {
    return new Scope(prepared, store, Fixtures.conf(), options(false, Set.of()));
  }

  /** The physical plan of a query, with only the rules named. */
  public static Plan<Row> physical(String query, String... rules) {
    Set<String> disabled = new HashSet<>(SparqlRules.ALL.names());
    disabled.removeAll(SparqlRules.ALL.checked(List.of(rules)));
    return new SparqlQuery(
            prepared(query), options(false, disabled), SampleStores.crowd(), Fixtures.conf())
        .plan();
  }

  /** Parses a query in which {@code :} is declared. */
  public static PreparedQuery prepared(String query) {
    return PreparedQuery.parse(
        query,
        SampleStores.NAMESPACE,
        Prefixes.wellKnown().with(Map.of("", SampleStores.NAMESPACE)));
  }

  private static SparqlOptions options(boolean pairwise, Set<String> disabled) {
    return new SparqlOptions(
        pairwise, engine -> NodeNames.OWN, NameFilter.DEFAULT_ERROR_RATE, disabled);
  }
}
