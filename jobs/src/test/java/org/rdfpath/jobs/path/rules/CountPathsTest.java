package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.path.plan.QueryOptions;

class CountPathsTest {
  private final CountPaths rule = new CountPaths();

  @Test
  void aCountNeedsNoHops() {
    planOf("* :: knows > knows.count()")
        .is(
            """
            start at every node, with whole paths
            traverse knows > knows
            count
            """)
        .becomes(
            rule,
            """
            start at every node, with last node, number of paths
            traverse knows > knows
            count
            """);
  }

  @Test
  void lastNodesNeedNoHops() {
    planOf("p1 :: knows > knows.nodes()")
        .becomes(
            rule,
            """
            start at p1, with last node, number of paths
            traverse knows > knows
            take the last nodes
            decode by two shuffles
            """);
  }

  @Test
  void aDiameterSearchesAgainForItsPath() {
    planOf("* :: knows(*).diameter()")
        .becomes(
            rule,
            """
            start at every node, with last node, start, length
            search knows(*)
            keep only last node, start, length; the last node may be any
            keep the longest of the shortest paths
            start again at its start, with whole paths
            search knows(*)
            keep the longest of the shortest paths
            decode by two shuffles
            """);
  }

  @Test
  void notWherePathsArePrinted() {
    planOf("* :: knows > knows").isLeftBy(rule);
  }

  @Test
  void notWhereARuleOnCyclesMustSeeTheHops() {
    planOf("* :: knows > knows.count()", QueryOptions.of(Cycles.NONE, Shortest.ANY)).isLeftBy(rule);
  }

  @Test
  void notWhereOnePathComesAboutInTwoWays() {
    planOf("p1 :: knows(1..2) > knows(1..2).count()").isLeftBy(rule);
  }
}
