package org.rdfpath.jobs.path;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.display.NameOptions;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.plan.Estimates;
import org.rdfpath.jobs.path.plan.PathNode;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.plan.Translator;
import org.rdfpath.jobs.path.rules.PathRules;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.RuleAssert;
import org.rdfpath.store.Store;

/** The plans of RDFPath queries, for tests. Settings are written as {@code name=value}. */
public final class PathPlans {
  private PathPlans() {}

  /** The logical plan of a query of {@link SampleStores#crowd}, before any rule. */
  public static RuleAssert<PathNode, Estimates> planOf(String query, String... settings) {
    return planOf(query, QueryOptions.DEFAULT, settings);
  }

  public static RuleAssert<PathNode, Estimates> planOf(
      String query, QueryOptions options, String... settings) {
    return planOf(SampleStores.crowd(), query, options, settings);
  }

  public static RuleAssert<PathNode, Estimates> planOf(
      Store store, String query, QueryOptions options, String... settings) {
    Translator.Translation translation =
        Translator.translate(query, options, store, NameOptions.DEFAULT);
    return new RuleAssert<>(
        translation.decoded(),
        new Estimates(store, Fixtures.conf(settings), translation.options()));
  }

  /** The physical plan of a query of {@link SampleStores#crowd}, with only the rules named. */
  public static Plan<Row> physical(String query, String... rules) {
    Set<String> disabled = new HashSet<>(PathRules.ALL.names());
    disabled.removeAll(PathRules.ALL.checked(List.of(rules)));
    return new PathQuery(SampleStores.crowd(), Fixtures.conf())
        .plan(query, new QueryOptions(Cycles.ALL, Shortest.ANY, false, disabled, false));
  }
}
