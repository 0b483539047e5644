package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;

class LookUpConditionTest {
  private final LookUpCondition rule = new LookUpCondition();

  @Test
  void listsTheFewNodesOfACondition() {
    planOf("p1 :: knows(*) [city = equals(c3)]")
        .becomes(
            rule,
            """
            start at p1, with whole paths
            search knows(*) [city [equals(c3)]]
            decode by two shuffles
            """);
  }

  @Test
  void notForManyNodes() {
    planOf("p1 :: knows [age = min(30)]").isLeftBy(rule);
  }

  @Test
  void notForALongerPath() {
    planOf("p1 :: knows [knows > city = equals(c3)]").isLeftBy(rule);
  }
}
