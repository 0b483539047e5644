package org.rdfpath.jobs.path.rules;

import static org.rdfpath.jobs.path.PathPlans.planOf;

import org.junit.jupiter.api.Test;

class DecodeInPlaceTest {
  private final DecodeInPlace rule = new DecodeInPlace();

  @Test
  void termsThatFitAreLookedUpInPlace() {
    planOf("* :: knows")
        .is(
            """
            start at every node, with whole paths
            traverse knows
            decode by two shuffles
            """)
        .becomes(
            rule,
            """
            start at every node, with whole paths
            traverse knows
            decode in place
            """);
  }

  @Test
  void termsThatDoNotFitAreReadByRanges() {
    planOf("* :: knows", "rdfpath.decode.bytes=10k")
        .becomes(
            rule,
            """
            start at every node, with whole paths
            traverse knows
            decode in place while that reads few pages, then by ranges of the dictionary
            """);
  }

  @Test
  void ifNotEvenARangeFitsTheNumberOfRowsDecides() {
    planOf("* :: knows", "rdfpath.decode.bytes=100")
        .becomes(
            rule,
            """
            start at every node, with whole paths
            traverse knows
            decode in place if the rows turn out few, else by two shuffles
            """);
  }

  @Test
  void notForATotalWhichHasNoTerm() {
    planOf("* :: knows.count()").isLeftBy(rule);
  }
}
