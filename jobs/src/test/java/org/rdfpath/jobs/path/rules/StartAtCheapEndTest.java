package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;

class StartAtCheapEndTest {
  private final StartAtCheapEnd rule = new StartAtCheapEnd();

  @Test
  void searchesFromTheEnd() {
    planOf("* :: knows(*3) [equals(p7)]")
        .becomes(
            rule,
            """
            find knows(*3) [equals(p7)] backwards, for whole paths
              by:
                start at [equals(p7)], with whole paths
                search ^knows(*3)
            decode by two shuffles
            """);
  }

  @Test
  void startsInTheMiddleAndGoesOn() {
    planOf("* :: knows(2) [equals(p7)] > city")
        .becomes(
            rule,
            """
            find knows > knows [equals(p7)] backwards, for whole paths
              by:
                start at [equals(p7)], with whole paths
                traverse ^knows > ^knows
            traverse city
            decode by two shuffles
            """);
  }

  @Test
  void doubtsTheStartsOfASearchAfterAStep() {
    planOf("* :: knows > knows(*) [equals(p7)]")
        .becomes(
            rule,
            """
            find knows > knows(*) [equals(p7)] backwards, for whole paths; then forwards from any doubtful start
              by:
                start at [equals(p7)], with whole paths
                search ^knows(*)
                traverse ^knows
            decode by two shuffles
            """);
  }

  @Test
  void takesTheStepsAfterASearchAsAConditionOnItsEnds() {
    planOf("* :: knows(*2) > knows [equals(p7)]")
        .becomes(
            rule,
            """
            find knows(*2) [knows [equals(p7)]] backwards, for whole paths
              by:
                start at [knows [equals(p7)]], with whole paths
                search ^knows(*2)
            traverse knows [equals(p7)]
            decode by two shuffles
            """);
  }

  @Test
  void doubtsWhatTheFirstOfTwoSearchesReachesAlone() {
    planOf("* :: knows(*2) > ^knows(*2) [equals(p7)]")
        .becomes(
            rule,
            """
            find knows(*2) > ^knows(*2) [equals(p7)] backwards, for whole paths; then forwards from any doubtful start
              by:
                start at [equals(p7)], with whole paths
                search knows(*2)
                search ^knows(*2)
              doubting also the ends of:
                start at [equals(p7)], with last node, start, length
                search ^knows(*2)
            decode by two shuffles
            """);
  }

  @Test
  void notWhereTheStartIsTheCheapEnd() {
    planOf("p1 :: knows(2) > city [equals(c3)]").isLeftBy(rule);
  }

  @Test
  void notForAnUnselectiveCondition() {
    planOf("* :: knows(2) [not equals(p7)]").isLeftBy(rule);
  }

  @Test
  void plansEachAlternativeOfAGroupThatHasASearch() {
    planOf("* :: (knows(*2) | knows > ^knows) [equals(p7)]")
        .becomes(
            rule,
            """
            union
              part 1:
                find knows(*2) [equals(p7)] backwards, for whole paths
                  by:
                    start at [equals(p7)], with whole paths
                    search ^knows(*2)
              part 2:
                find knows > ^knows [equals(p7)] backwards, for whole paths
                  by:
                    start at [equals(p7)], with whole paths
                    traverse knows > ^knows
            drop repeated paths
            decode by two shuffles
            """);
  }

  @Test
  void notForASearchInsideARepeat() {
    planOf("* :: (knows(*2) | city)(1..2) [equals(p7)]").isLeftBy(rule);
  }

  @Test
  void notForARunThatAnotherSearchFollows() {
    planOf("* :: knows(*2) > knows(*2) > knows > knows(*2) [equals(p7)]").isLeftBy(rule);
  }
}
