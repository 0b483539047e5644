package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;

class CountDegreesTest {
  private final CountDegrees rule = new CountDegrees();

  @Test
  void countsTheLastHop() {
    planOf("p1 :: knows(2).count()")
        .after(new CountPaths())
        .becomes(
            rule,
            """
            start at p1, with last node, number of paths
            traverse knows
            count knows at each node
            count
            """);
  }

  @Test
  void takesTheOnlyHopFromTheManifest() {
    planOf("* :: knows.count()")
        .after(new CountPaths())
        .becomes(
            rule,
            """
            take the number of knows from the manifest
            count
            """);
  }

  @Test
  void notByEnd() {
    planOf("p1 :: knows(2).count(by end)").after(new CountPaths()).isLeftBy(rule);
  }

  @Test
  void notBeforeACondition() {
    planOf("p1 :: knows(2) [age].count()").after(new CountPaths()).isLeftBy(rule);
  }
}
