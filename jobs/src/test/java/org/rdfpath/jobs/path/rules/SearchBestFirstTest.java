package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.Roads;
import org.rdfpath.jobs.path.plan.QueryOptions;

class SearchBestFirstTest {
  private static final QueryOptions THREE = QueryOptions.of(Cycles.NONE, new Shortest(3, false));

  private final SearchBestFirst rule = new SearchBestFirst();

  @Test
  void aSearchByCostRunsBestFirst() {
    planOf("p1 :: knows [cost(age)] (*)")
        .becomes(
            rule,
            """
            start at p1, with whole paths
            search (knows [cost(age)])(*) best first, from each start in turn
            decode by two shuffles
            """);
  }

  @Test
  void severalPathsAreFoundFromTheEndThatHasFewerNodes() {
    planOf("* :: knows(*) [equals(p1)]", THREE)
        .becomes(
            rule,
            """
            find knows(*) [equals(p1)] backwards, for whole paths under --cycles none
              by:
                start at [equals(p1)], with whole paths
                search ^knows(*) best first, from each start in turn
            decode by two shuffles
            """);
  }

  @Test
  void notWhereLevelsGiveTheBestPathFirst() {
    planOf("p1 :: knows(*)").isLeftBy(rule);
  }

  @Test
  void notForFewHopsAmongManyEdges() {
    planOf("p1 :: knows [cost(age)] (*2)").isLeftBy(rule);
  }

  @Test
  void notAfterOtherSteps() {
    planOf("p1 :: knows > knows(*)", THREE).isLeftBy(rule);
  }

  @Test
  void notWhereAChargeMayBeNegative() {
    planOf(Roads.store(), "a :: road [cost(height)] (*)", QueryOptions.DEFAULT).isLeftBy(rule);
  }

  @Test
  void notWhereTheEdgesOutgrowATask() {
    planOf(
            "p1 :: knows [cost(age)] (*)",
            "mapreduce.framework.name=yarn",
            "mapreduce.map.java.opts=-Xmx8m")
        .isLeftBy(rule);
  }
}
