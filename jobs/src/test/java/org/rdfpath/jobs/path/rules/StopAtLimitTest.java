package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;

class StopAtLimitTest {
  private final StopAtLimit rule = new StopAtLimit();

  @Test
  void triesCapsBelowTheWholeWork() {
    planOf("* :: knows > knows > knows.limit(10)")
        .is(
            """
            start at every node, with whole paths
            traverse knows > knows > knows
            limit 10
            decode by two shuffles
            """)
        .becomes(
            rule,
            """
            start at every node, with whole paths
            traverse knows > knows > knows
            limit 10, trying a cap of 256, then 16384, then none
            decode by two shuffles
            """);
  }

  @Test
  void notWhereTheWholeQueryIsCheap() {
    planOf("p1 :: knows.limit(10)").isLeftBy(rule);
  }

  @Test
  void notWhereGroupsNeedEveryPath() {
    planOf("* :: knows > knows.count(by end).top(10)").isLeftBy(rule);
  }
}
