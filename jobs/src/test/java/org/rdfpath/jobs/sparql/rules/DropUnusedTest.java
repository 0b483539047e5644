package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class DropUnusedTest {
  private final DropUnused rule = new DropUnused();

  @Test
  void countsAJoinByDegrees() {
    planOf("SELECT (COUNT(*) AS ?n) { ?a :knows ?b . ?b :knows ?c }")
        .after(new OrderJoins())
        .after(new CountIds())
        .becomes(
            rule,
            """
            count (?a knows ?b) by object
            multiply by the matches of (?b knows ?c)
            count ids
            bind ?n
            project ?n
            decode by two shuffles
            """);
  }

  @Test
  void countsPredicatesFromTheManifest() {
    planOf("SELECT ?p (COUNT(*) AS ?n) { ?s ?p ?o } GROUP BY ?p")
        .after(new CountIds())
        .becomes(
            rule,
            """
            count (?s ?p ?o) by predicate, from the manifest
            take the counts by ?p
            bind ?n
            project ?p ?n
            decode by two shuffles
            """);
  }

  @Test
  void onlyLooksForAMatchWhereRepeatsDoNotMatter() {
    planOf("SELECT DISTINCT ?b { ?a :knows ?b . ?b :knows ?c }")
        .after(new OrderJoins())
        .becomes(
            rule,
            """
            find (?a knows ?b) by object
            exists merge join (?b knows ?c)
            project ?b
            decode by two shuffles
            """);
  }

  @Test
  void searchesFromAllStartsAtOnce() {
    planOf("SELECT DISTINCT ?b { ?a :city :c1 . ?a :knows+ ?b }")
        .after(new SearchFromBound())
        .becomes(
            rule,
            """
            select (?a city c1)
            store as result 1
              then:
                search (?a (knows)+ ?b) from the nodes of result 1, for its ends
            project distinct ?b
            decode by two shuffles
            """);
  }

  @Test
  void notWhereEachRepeatIsARow() {
    planOf("SELECT ?b { ?a :knows ?b . ?b :knows ?c }").after(new OrderJoins()).isLeftBy(rule);
  }
}
