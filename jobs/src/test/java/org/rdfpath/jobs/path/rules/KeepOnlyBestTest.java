package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;

class KeepOnlyBestTest {
  private final KeepOnlyBest rule = new KeepOnlyBest();

  @Test
  void aTopKeepsFewGroups() {
    planOf("* :: knows.count(by end).top(3)")
        .becomes(
            rule,
            """
            start at every node, with whole paths
            traverse knows
            count by end
            sort by count, largest first, for the first 3
            limit 3
            decode by two shuffles
            """);
  }

  @Test
  void notForALargeTop() {
    planOf("* :: knows.count(by end).top(30000)").isLeftBy(rule);
  }

  @Test
  void notWithoutAnOrder() {
    planOf("* :: knows.count(by end).limit(3)").isLeftBy(rule);
  }
}
