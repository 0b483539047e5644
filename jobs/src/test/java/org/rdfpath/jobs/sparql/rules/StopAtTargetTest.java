package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class StopAtTargetTest {
  private final StopAtTarget rule = new StopAtTarget();

  @Test
  void stopsBetweenTwoConstants() {
    planOf("ASK { :p1 :knows+ :p2 }")
        .becomes(
            rule,
            """
            search (p1 (knows)+ p2), until it reaches the other end
            limit 1
            decode by two shuffles
            """);
  }

  @Test
  void notForAVariableEnd() {
    planOf("SELECT * { :p1 :knows+ ?b }").isLeftBy(rule);
  }
}
