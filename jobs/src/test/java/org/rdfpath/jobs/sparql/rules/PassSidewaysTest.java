package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class PassSidewaysTest {
  private final PassSideways rule = new PassSideways();

  @Test
  void entersAnOptional() {
    planOf("SELECT * { :p1 :knows ?b OPTIONAL { ?b :knows ?c . ?c :age ?n } }")
        .becomes(
            rule,
            """
            select (p1 knows ?b)
            store as result 1, and optional join
              with:
                join
                  table 1:
                    read result 1
                    project distinct ?b
                  table 2:
                    select (?b knows ?c)
                  table 3:
                    select (?c age ?n)
            decode by two shuffles
            """);
  }

  @Test
  void entersASubqueryByItsKey() {
    planOf("SELECT * { :p1 :knows ?b { SELECT ?b (COUNT(*) AS ?n) { ?b :knows ?c } GROUP BY ?b } }")
        .becomes(
            rule,
            """
            select (p1 knows ?b)
            store as result 1, and inner join
              with:
                join
                  table 1:
                    read result 1
                    project distinct ?b
                  table 2:
                    select (?b knows ?c)
                count by ?b
                bind ?n
                project ?b ?n
            decode by two shuffles
            """);
  }

  @Test
  void notFromManySolutions() {
    planOf("SELECT * { ?a :knows ?b OPTIONAL { ?b :knows ?c . ?c :age ?n } }").isLeftBy(rule);
  }

  @Test
  void notPastALimit() {
    planOf("SELECT * { :p1 :knows ?b { SELECT ?b { ?b :knows ?c } ORDER BY ?c LIMIT 9000 } }")
        .isLeftBy(rule);
  }
}
