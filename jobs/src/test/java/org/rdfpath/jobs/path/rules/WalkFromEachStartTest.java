package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;

class WalkFromEachStartTest {
  private final WalkFromEachStart rule = new WalkFromEachStart();

  @Test
  void eachStartPassesOnOnlyItsBestEnds() {
    planOf("* :: knows(2).count(by start, end).top(3, per start)")
        .after(new CountPaths())
        .becomes(
            rule,
            """
            walk knows > knows from every node in turn, with last node, start, number of paths, for the best 3 of each
            count by start, end
            sort by count, largest first, and keep 3 of each start
            decode by two shuffles
            """);
  }

  @Test
  void pathsThatMergeAcrossStartsOrHaveOneHopAreLeft() {
    planOf("* :: knows(2).count(by end)").after(new CountPaths()).isLeftBy(rule);
    planOf("* :: knows.count(by start, end)").after(new CountPaths()).isLeftBy(rule);
  }
}
