package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;

class StartAtConditionTest {
  private final StartAtCondition rule = new StartAtCondition();

  @Test
  void startsAtTheNodesOfATest() {
    planOf("* [equals(p7)] :: knows")
        .becomes(
            rule,
            """
            start at [equals(p7)], with whole paths
            traverse knows
            decode by two shuffles
            """);
  }

  @Test
  void startsAtASetThatIsWorkedOutBackwards() {
    planOf("* [city = equals(c3)] :: knows")
        .becomes(
            rule,
            """
            start at every node, with whole paths
            traverse [precomputed city [equals(c3)]] > knows
            decode by two shuffles
            """);
  }

  @Test
  void notIfMostNodesMeetIt() {
    planOf("* [age = min(21)] :: knows").isLeftBy(rule);
  }

  @Test
  void notFromNamedStarts() {
    planOf("{p1, p2} [city = equals(c1)] :: knows").isLeftBy(rule);
  }
}
