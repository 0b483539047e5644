package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.path.plan.QueryOptions;

class SearchEachStartTest {
  private final SearchEachStart rule = new SearchEachStart();

  @Test
  void searchesWithinEachTask() {
    planOf("* :: city > ^city [age = min(60)] (*2)")
        .becomes(
            rule,
            """
            start at every node, with whole paths
            search city > (^city [precomputed age [min(60)]])(*2) from each start in turn
            decode by two shuffles
            """);
  }

  @Test
  void takesOverFewHopsFromTheBitwiseSearch() {
    planOf("* :: knows(*2).count()")
        .after(new CountPaths())
        .after(new SearchBitwise())
        .becomes(
            rule,
            """
            start at every node, with last node, start, length, number of paths
            search knows(*2) from each start in turn, counting each level
            count
            """);
  }

  @Test
  void notFromOneStart() {
    planOf("p1 :: knows(*2)").isLeftBy(rule);
  }

  @Test
  void notWhereEachStartReachesMostOfTheGraph() {
    planOf("* :: knows(*).count()")
        .after(new CountPaths())
        .after(new SearchBitwise())
        .isLeftBy(rule);
  }

  @Test
  void notForAllShortestPaths() {
    planOf("* :: knows(*2)", QueryOptions.of(Cycles.ALL, Shortest.ALL)).isLeftBy(rule);
  }
}
