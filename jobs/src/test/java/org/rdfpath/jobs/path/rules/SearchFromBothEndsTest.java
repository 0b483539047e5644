package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.path.plan.QueryOptions;

class SearchFromBothEndsTest {
  private final SearchFromBothEnds rule = new SearchFromBothEnds();

  @Test
  void aDistanceIsSearchedFromBothEnds() {
    planOf("p1 :: knows(*).distance(p2)")
        .after(new StopAtTarget())
        .becomes(
            rule,
            """
            start at p1, with whole paths, and search knows(*) [is p2] from both ends
            decode by two shuffles
            """);
  }

  @Test
  void notFromSeveralStarts() {
    planOf("{p1, p3} :: knows(*).distance(p2)").after(new StopAtTarget()).isLeftBy(rule);
  }

  @Test
  void notForAGroupUnderARuleOnCycles() {
    planOf("p1 :: (knows > knows)(*).distance(p2)", QueryOptions.of(Cycles.NONE, Shortest.ANY))
        .after(new StopAtTarget())
        .isLeftBy(rule);
  }
}
