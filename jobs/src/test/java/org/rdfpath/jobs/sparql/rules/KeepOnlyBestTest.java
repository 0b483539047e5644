package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class KeepOnlyBestTest {
  private final KeepOnlyBest rule = new KeepOnlyBest();

  @Test
  void aSortUnderALimitKeepsTheOffsetAndTheLimit() {
    planOf("SELECT * { ?a :age ?n } ORDER BY ?n OFFSET 5 LIMIT 10")
        .is(
            """
            select (?a age ?n)
            sort ?a ?n
            offset 5 limit 10
            decode by two shuffles
            """)
        .becomes(
            rule,
            """
            select (?a age ?n)
            sort ?a ?n, for the first 15
            offset 5 limit 10
            decode by two shuffles
            """);
  }

  @Test
  void notWithoutALimit() {
    planOf("SELECT * { ?a :age ?n } ORDER BY ?n").isLeftBy(rule);
  }

  @Test
  void notForMoreThanATaskHolds() {
    planOf("SELECT * { ?a :age ?n } ORDER BY ?n LIMIT 20001").isLeftBy(rule);
  }
}
