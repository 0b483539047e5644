package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class DistinctByStartTest {
  private final DistinctByStart rule = new DistinctByStart();

  @Test
  void followsAChain() {
    planOf("SELECT DISTINCT ?a ?c { ?a :knows ?b . ?c :knows ?b FILTER(?a != ?c) }")
        .becomes(
            rule,
            """
            search (?a knows ?b) (?c knows ?b) from every node
            filter (!= ?a ?c)
            project ?a ?c
            decode by two shuffles
            """);
  }

  @Test
  void endsThatAreOnlyCountedAreNotMade() {
    planOf("SELECT ?a (COUNT(DISTINCT ?c) AS ?n) { ?a :knows ?b . ?b :knows ?c } GROUP BY ?a")
        .after(new CountIds())
        .after(rule)
        .becomes(
            new DropUnused(),
            """
            search (?a knows ?b) (?b knows ?c) from every node, and count the ends
            project ?a ?.count
            count ids by ?a
            bind ?n
            project ?a ?n
            decode by two shuffles
            """);
  }

  @Test
  void notIfAFilterNeedsTheMiddle() {
    planOf("SELECT DISTINCT ?a ?c { ?a :knows ?b . ?c :knows ?b FILTER(?a != ?b) }").isLeftBy(rule);
  }
}
