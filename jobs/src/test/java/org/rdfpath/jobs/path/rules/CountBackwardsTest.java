package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.path.plan.QueryOptions;

class CountBackwardsTest {
  private final CountBackwards rule = new CountBackwards();

  @Test
  void countsASearchFromItsOnlyEnd() {
    planOf("* :: knows(*) [equals(p7)].count(by start)")
        .becomes(
            rule,
            """
            start at [equals(p7)], with whole paths
            search ^knows(*)
            count by end
            decode by two shuffles
            """);
  }

  @Test
  void countsByStartAsByEnd() {
    planOf("* :: knows(2).count(by start)")
        .becomes(
            rule,
            """
            start at every node, with whole paths
            traverse ^knows > ^knows
            count by end
            decode by two shuffles
            """);
  }

  @Test
  void notWhereTheStartIsTheCheapEnd() {
    planOf("p1 :: knows(3).count()").isLeftBy(rule);
  }

  @Test
  void notForASum() {
    planOf("* :: knows(2) > age [equals(21)].sum()").isLeftBy(rule);
  }

  @Test
  void notForASearchAfterAStep() {
    planOf("* :: knows > knows(*) [equals(p7)].count()").isLeftBy(rule);
  }

  @Test
  void notUnderARuleOnCycles() {
    planOf("* :: knows(3) [equals(p7)].count()", QueryOptions.of(Cycles.NONE, Shortest.ANY))
        .isLeftBy(rule);
  }
}
