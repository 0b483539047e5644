package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;

class PushBackConditionTest {
  private final PushBackCondition rule = new PushBackCondition();

  @Test
  void walksASelectiveConditionBackwards() {
    planOf("* :: knows > knows > city [equals(c1)]", "rdfpath.pushback.rows=1000")
        .is(
            """
            start at every node, with whole paths
            traverse knows > knows > city [equals(c1)]
            decode by two shuffles
            """)
        .becomes(
            rule,
            """
            start at every node, with whole paths
            traverse knows [precomputed knows [precomputed city [equals(c1)]]] > knows [precomputed city [equals(c1)]] > city [equals(c1)]
            decode by two shuffles
            """);
  }

  @Test
  void notWhereItSavesTooFewPaths() {
    planOf("* :: knows > knows > city [equals(c1)]").isLeftBy(rule);
  }

  @Test
  void notUnderALimit() {
    planOf("* :: knows > knows > city [equals(c1)].limit(5)", "rdfpath.pushback.rows=1000")
        .isLeftBy(rule);
  }

  @Test
  void notPastASearch() {
    planOf("* :: knows(*) > city [equals(c1)]", "rdfpath.pushback.rows=1000").isLeftBy(rule);
  }
}
