package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class CountIdsTest {
  private final CountIds rule = new CountIds();

  @Test
  void countsDistinctSolutions() {
    planOf("SELECT ?a (COUNT(DISTINCT ?c) AS ?n) { ?a :knows/:city ?c } GROUP BY ?a")
        .after(new OrderJoins())
        .becomes(
            rule,
            """
            select (?.hidden0 city ?c)
            merge join (?a knows ?.hidden0)
            project distinct ?a ?c
            count ids by ?a
            bind ?n
            project ?a ?n
            decode by two shuffles
            """);
  }

  @Test
  void readsOnePatternForEachCount() {
    planOf("SELECT (COUNT(*) AS ?n) (COUNT(DISTINCT ?s) AS ?m) { ?s ?p ?o }")
        .becomes(
            rule,
            """
            shuffle join
              table 1:
                select (?s ?p ?o)
                count ids
              table 2:
                select (?s ?p ?o)
                project distinct ?s
                count ids
            bind ?n, ?m
            project ?n ?m
            decode by two shuffles
            """);
  }

  @Test
  void notBesideASum() {
    planOf("SELECT (COUNT(*) AS ?n) (SUM(?x) AS ?m) { ?a :age ?x }").isLeftBy(rule);
  }

  @Test
  void notForAnOptionalVariable() {
    planOf("SELECT (COUNT(?b) AS ?n) { ?a :age ?x OPTIONAL { ?a :knows ?b } }").isLeftBy(rule);
  }
}
