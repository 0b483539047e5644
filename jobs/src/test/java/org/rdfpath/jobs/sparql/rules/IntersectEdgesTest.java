package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class IntersectEdgesTest {
  private final IntersectEdges rule = new IntersectEdges();

  @Test
  void closesATriangle() {
    planOf("SELECT * { ?a :knows ?b . ?b :knows ?c . ?c :knows ?a }")
        .after(new OrderJoins())
        .becomes(
            rule,
            """
            select (?a knows ?b)
            intersect (?c knows ?a) with (?b knows ?c)
            decode by two shuffles
            """);
  }

  @Test
  void notForAChain() {
    planOf("SELECT * { ?a :knows ?b . ?b :knows ?c . ?c :knows ?d }")
        .after(new OrderJoins())
        .isLeftBy(rule);
  }
}
