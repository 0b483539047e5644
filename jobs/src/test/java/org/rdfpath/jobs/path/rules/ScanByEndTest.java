package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.path.plan.QueryOptions;

class ScanByEndTest {
  private final ScanByEnd rule = new ScanByEnd();

  @Test
  void readsTheFirstStepByItsEnds() {
    planOf("* :: knows > age")
        .is(
            """
            start at every node, with whole paths
            traverse knows > age
            decode by two shuffles
            """)
        .becomes(
            rule,
            """
            scan knows in order of its ends, with whole paths
            traverse age
            decode by two shuffles
            """);
  }

  @Test
  void notFromGivenStarts() {
    planOf("p1 :: knows > age").isLeftBy(rule);
  }

  @Test
  void notWhereJoinsShuffleThePartition() {
    planOf("* :: knows > age", new QueryOptions(Cycles.ALL, Shortest.ANY, true, Set.of(), false))
        .isLeftBy(rule);
  }
}
