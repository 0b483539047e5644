package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class MergeSidesTest {
  private final MergeSides rule = new MergeSides();

  @Test
  void seeksForAnOptionalWithAnyPredicate() {
    planOf("SELECT * { :p1 ?p ?b OPTIONAL { ?b ?q ?c } }")
        .becomes(
            rule,
            """
            select (p1 ?p ?b)
            optional merge join (?b ?q ?c)
            decode by two shuffles
            """);
  }

  @Test
  void seeksForAMinus() {
    planOf("SELECT * { ?a :knows ?b MINUS { ?b :city :c1 } }")
        .becomes(
            rule,
            """
            select (?a knows ?b)
            minus merge join (?b city c1)
            decode by two shuffles
            """);
  }

  @Test
  void notWithoutASharedVariable() {
    planOf("SELECT * { ?a :knows ?b MINUS { ?c :city :c1 } }").isLeftBy(rule);
  }
}
