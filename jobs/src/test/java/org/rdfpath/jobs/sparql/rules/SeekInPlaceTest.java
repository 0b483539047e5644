package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class SeekInPlaceTest {
  private final SeekInPlace rule = new SeekInPlace();

  @Test
  void sparesTheShuffleBetweenTwoKeys() {
    planOf("SELECT * { ?a :knows ?b . ?b :knows ?c . ?c :knows ?d }")
        .after(new OrderJoins())
        .becomes(
            rule,
            """
            select (?a knows ?b)
            merge join (?b knows ?c)
            merge join (?c knows ?d), in place
            decode by two shuffles
            """);
  }

  @Test
  void notForSolutionsThatAreInOrder() {
    planOf("SELECT * { ?a :knows ?b . ?b :knows ?c }").after(new OrderJoins()).isLeftBy(rule);
  }
}
