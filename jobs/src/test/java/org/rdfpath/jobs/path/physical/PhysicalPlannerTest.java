package org.rdfpath.jobs.path.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.path.PathPlans.physical;

import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.PlanText;

/** Whole physical plans. Each names its rules, so that a new rule changes none of them. */
class PhysicalPlannerTest {

  @Test
  void wholePathsAreShuffledBetweenHops() {
    assertThat(text(physical("* :: knows > city")))
        .isEqualTo(
            """
            start at each node that has knows, with whole paths
            merge join knows
            shuffle by last node
            merge join city
            decode by two shuffles
            """);
  }

  @Test
  void aCountOverAScanByEndShufflesNoPath() {
    assertThat(
            text(
                physical(
                    "* :: knows > city.count(by end)",
                    "count-paths",
                    "scan-by-end",
                    "decode-in-place")))
        .isEqualTo(
            """
            scan knows in order of its ends, with last node, number of paths
            merge join city
            combine within each task
            count within each task
            shuffle by end
            add up
            decode in place
            """);
  }

  @Test
  void aSearchHoldsThePlanOfItsLevels() {
    assertThat(text(physical("p1 :: knows(*)", "skip-visited", "decode-in-place")))
        .isEqualTo(
            """
            start at p1, with whole paths
            search knows(*) level by level
              each level:
                take the frontier
                merge join knows [not visited]
                keep the best of each start and end within each task
                shuffle by last node and start
                keep one shortest path, if no earlier level has a better one
            decode in place
            """);
  }

  @Test
  void aLimitHoldsThePlanOfItsAttempts() {
    assertThat(text(physical("* :: knows > knows.limit(3)", "stop-at-limit", "decode-in-place")))
        .isEqualTo(
            """
            keep any 3, trying a cap of 256, then 16384, then none
              each attempt:
                start at each node that has knows, with whole paths
                stop at the cap
                merge join knows
                stop at the cap
                shuffle by last node
                merge join knows
                stop at the cap
            decode in place
            """);
  }

  private static String text(Plan<Row> plan) {
    return PlanText.of(plan.root());
  }
}
