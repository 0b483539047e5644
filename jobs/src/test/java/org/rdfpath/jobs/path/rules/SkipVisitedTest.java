package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;

class SkipVisitedTest {
  private final SkipVisited rule = new SkipVisited();

  @Test
  void aSearchFromOneStartSkips() {
    planOf("p1 :: knows(*)")
        .is(
            """
            start at p1, with whole paths
            search knows(*)
            decode by two shuffles
            """)
        .becomes(
            rule,
            """
            start at p1, with whole paths
            search knows(*), skipping visited nodes
            decode by two shuffles
            """);
  }

  @Test
  void notFromSeveralStarts() {
    planOf("* :: knows(*)").isLeftBy(rule);
    planOf("{p1, p2} :: knows(*)").isLeftBy(rule);
  }

  @Test
  void notWhereALaterLevelMayBeShorter() {
    planOf("p1 :: (knows | knows > knows)(*)").isLeftBy(rule);
  }
}
