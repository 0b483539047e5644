package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.path.plan.QueryOptions;

class PointToParentsTest {
  private final PointToParents rule = new PointToParents();

  @Test
  void aLongSearchForOneEndPointsToParents() {
    planOf("{p1, p3} :: knows(*).distance(p2)")
        .becomes(
            rule,
            """
            start at p1, p3, with whole paths
            search knows(*) [is p2], pointing to parents
            decode by two shuffles
            """);
  }

  @Test
  void notIfEveryPathIsWanted() {
    planOf("p1 :: knows(*)").isLeftBy(rule);
  }

  @Test
  void notForAShortSearch() {
    planOf("p1 :: knows(*5).distance(p2)").isLeftBy(rule);
  }

  @Test
  void notForAllShortestPaths() {
    planOf("p1 :: knows(*).distance(p2)", QueryOptions.of(Cycles.ALL, Shortest.ALL)).isLeftBy(rule);
  }
}
