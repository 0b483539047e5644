package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.path.plan.QueryOptions;

class SearchBitwiseTest {
  private final SearchBitwise rule = new SearchBitwise();

  @Test
  void countsASearchFromEveryNode() {
    planOf("* :: knows(*).count()")
        .after(new CountPaths())
        .is(
            """
            start at every node, with last node, start, length, number of paths
            search knows(*)
            keep only last node, number of paths
            count
            """)
        .becomes(
            rule,
            """
            start at every node, with last node, start, length, number of paths
            search knows(*) bitwise, for last node, number of paths
            count
            """);
  }

  @Test
  void notFromOneStart() {
    planOf("p1 :: knows(*).count()").after(new CountPaths()).isLeftBy(rule);
  }

  @Test
  void notWherePathsArePrinted() {
    planOf("* :: knows(*)").after(new CountPaths()).isLeftBy(rule);
  }

  @Test
  void notWhereEveryShortestPathCounts() {
    planOf("* :: knows(*).count()", QueryOptions.of(Cycles.ALL, Shortest.ALL))
        .after(new CountPaths())
        .isLeftBy(rule);
  }

  @Test
  void notAfterAStep() {
    planOf("* :: knows > knows(*).count()").after(new CountPaths()).isLeftBy(rule);
  }
}
