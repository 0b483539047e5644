package org.rdfpath.jobs.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.Roads;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.plan.Optimization;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.PlanText;
import org.rdfpath.jobs.sparql.Sparql;
import org.rdfpath.jobs.sparql.SparqlPlans;

/** Which strategy a search gets, in either language. */
class PatternPlannerTest {
  private static final String LOCAL = "within its task";
  private static final String SMALL_TASKS = "rdfpath.seek.bytes=10k";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          p1 :: knows(*);                                      1;   search knows(*) from each start in turn, within its task
          p1 :: city > ^city > knows(*).distance(p2);          1;   search city > ^city > knows(*) [is p2] from each start in turn, within its task, from both ends
          * :: knows(*2).count();                              1;   search knows(*2) from each start in turn, within its task, and count each level
          * :: knows(*).count();                               1;   search knows(*) from 8192 starts at a time, one bit each, for last node, number of paths
          * :: knows > knows(*).count(by start);               1;   search knows > knows(*) from 8192 starts at a time, one bit each, for last node, start, number of paths
          * :: knows(*).nodes().distinct();                    1;   search knows(*) from all of these at once, for the nodes that another reaches
          p1 :: knows(*);                                      all; search knows(*) level by level
          p1 :: knows > knows(*).distance(p2);                 all; search knows(*) [is p2] level by level from both ends
          p1 :: (knows | knows > knows)(*20).distance(p2);     1;   search (knows | knows > knows)(*20) level by level, no further than its best to the target
          p1 :: knows [cost(age)] (*);                         1;   search (knows [cost(age)])(*) best first within each task, for one cheapest path
          p1 :: knows [cost(age)] (*2);                        1;   search (knows [cost(age)])(*2) level by level
          p1 :: knows(*).distance(p2);                         3;   search knows(*) [is p2] best first within each task, for the 3 shortest paths, in a corridor from both ends
          p1 :: knows > knows(*).distance(p2);                 3;   search knows > knows(*) [is p2] best first within each task, for the 3 shortest paths, in a corridor from both ends
          * :: knows(*) [equals(p1)];                          3;   search ^knows(*) best first within each task, for the 3 shortest paths
          """)
  void picksTheCheapestThatApplies(String query, String shortest, String search) {
    QueryOptions options = QueryOptions.of(Cycles.ALL, Shortest.parse(shortest));
    assertThat(searches(path(query, options)).get(0)).isEqualTo(search);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          p1 :: knows(*).nodes();                  SELECT * { :p1 :knows+ ?b }
          p1 :: knows(*).nodes();                  SELECT * { :p1 :knows* ?b }
          p1 :: knows(*).distance(p2);             ASK { :p1 :knows+ :p2 }
          * :: knows(*).count(by start);           SELECT ?a (COUNT(*) AS ?n) { ?a :knows+ ?b } GROUP BY ?a
          * :: knows(*);                           SELECT * { ?a :knows+ ?b }
          """)
  void aPropertyPathGetsWhatTheSameSearchGets(String query, String sparql) {
    for (String[] settings : List.of(new String[0], new String[] {SMALL_TASKS})) {
      Plan<Row> plan =
          Sparql.plan(
              SampleStores.crowd(),
              SparqlPlans.prepared(sparql),
              Fixtures.conf(settings),
              false,
              Set.of());
      assertThat(techniques(plan))
          .isEqualTo(techniques(path(query, QueryOptions.DEFAULT, settings)));
    }
  }

  @Test
  void anExistsSaysHowItSearches() {
    assertThat(
            PlanText.of(
                SparqlPlans.physical("SELECT * { ?a :city :c1 FILTER EXISTS { ?a :knows+ ?b } }")
                    .root()))
        .contains("searching from each solution in turn, within its task");
  }

  @Test
  void edgesThatOutgrowATaskAreSearchedByLevels() {
    assertThat(techniques(path("p1 :: knows(*)", QueryOptions.DEFAULT, SMALL_TASKS)))
        .containsExactly(Technique.SKIP_VISITED);
    assertThat(techniques(path("p1 :: knows(*).distance(p2)", QueryOptions.DEFAULT, SMALL_TASKS)))
        .containsExactly(Technique.SEARCH_FROM_BOTH_ENDS, Technique.SKIP_VISITED);
    assertThat(
            techniques(
                path("{p1, p3} :: knows(*).distance(p2)", QueryOptions.DEFAULT, SMALL_TASKS)))
        .containsExactly(Technique.STOP_AT_TARGET, Technique.POINT_TO_PARENTS);
    assertThat(
            techniques(
                path(
                    "p1 :: knows [cost(age)] (*)",
                    QueryOptions.DEFAULT,
                    "mapreduce.framework.name=yarn",
                    "mapreduce.map.java.opts=-Xmx8m")))
        .isEmpty();
  }

  @Test
  void aShortSearchDoesNotWorkAConditionOutForEveryNode() {
    assertThat(searches(path("p1 :: knows [age = min(30)] (*2)", QueryOptions.DEFAULT)))
        .noneMatch(line -> line.contains(LOCAL));
    assertThat(searches(path("* :: knows [age = min(30)] (*2)", QueryOptions.DEFAULT)))
        .allMatch(line -> line.contains(LOCAL));
  }

  @Test
  void aNegativeChargeRulesOutDijkstraAndPruning() {
    assertThat(
            techniques(
                new PathQuery(Roads.store(), Fixtures.conf())
                    .plan("a :: road [cost(height)] (*).distance(b)", QueryOptions.DEFAULT)))
        .doesNotContain(Technique.SEARCH_BEST_FIRST, Technique.STOP_AT_TARGET);
  }

  private static Plan<Row> path(String query, QueryOptions options, String... settings) {
    return new PathQuery(SampleStores.crowd(), Fixtures.conf(settings)).plan(query, options);
  }

  private static List<Optimization> techniques(Plan<Row> plan) {
    return plan.rules().stream().filter(Technique.class::isInstance).toList();
  }

  private static List<String> searches(Plan<Row> plan) {
    return PlanText.of(plan.root())
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith("search "))
        .toList();
  }
}
