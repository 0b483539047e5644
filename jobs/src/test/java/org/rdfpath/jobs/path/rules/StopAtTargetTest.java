package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;

class StopAtTargetTest {
  private final StopAtTarget rule = new StopAtTarget();

  @Test
  void aDistanceEndsAtItsTarget() {
    planOf("p1 :: knows(*20).distance(p2)")
        .is(
            """
            start at p1, with whole paths
            search knows(*20) [is p2]
            decode by two shuffles
            """)
        .becomes(
            rule,
            """
            start at p1, with whole paths
            search knows(*20) [is p2], until it reaches its target
            decode by two shuffles
            """);
  }

  @Test
  void notWithoutATarget() {
    planOf("p1 :: knows(*20)").isLeftBy(rule);
  }

  @Test
  void notAfterAStep() {
    planOf("p1 :: knows > knows(*20).distance(p2)").isLeftBy(rule);
  }

  @Test
  void notWhereHopsDifferInLength() {
    planOf("p1 :: (knows | knows > knows)(*20).distance(p2)").isLeftBy(rule);
  }
}
