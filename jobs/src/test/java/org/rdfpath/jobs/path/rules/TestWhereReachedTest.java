package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;

class TestWhereReachedTest {
  private final TestWhereReached rule = new TestWhereReached();

  @Test
  void countsOnlyForTheNodesReached() {
    planOf("p1 :: knows [knows(*2).count() = min(3)]")
        .becomes(
            rule,
            """
            start at p1, with whole paths
            traverse knows [local knows(*2).count() = min(3)]
            decode by two shuffles
            """);
  }

  @Test
  void notFromEveryNode() {
    planOf("* :: knows [knows(*2).count() = min(3)]").isLeftBy(rule);
  }

  @Test
  void notForOneEdgeToATest() {
    planOf("p1 :: knows [age = min(30)]").isLeftBy(rule);
  }
}
