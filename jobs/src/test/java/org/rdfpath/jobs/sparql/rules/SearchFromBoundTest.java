package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class SearchFromBoundTest {
  private final SearchFromBound rule = new SearchFromBound();

  @Test
  void searchesFromWhatTheGroupBinds() {
    planOf("SELECT * { ?a :age 26 . ?a :knows+ ?b }")
        .is(
            """
            join
              table 1:
                select (?a age "26"^^<http://www.w3.org/2001/XMLSchema#integer>)
              table 2:
                search (?a (knows)+ ?b) from every node
            decode by two shuffles
            """)
        .becomes(
            rule,
            """
            select (?a age "26"^^<http://www.w3.org/2001/XMLSchema#integer>)
            store as result 1, and inner join
              with:
                search (?a (knows)+ ?b) from the nodes of result 1
            decode by two shuffles
            """);
  }

  @Test
  void searchesBackwardsFromABoundEnd() {
    planOf("SELECT * { ?b :age 26 . ?a :knows+ ?b }")
        .becomes(
            rule,
            """
            select (?b age "26"^^<http://www.w3.org/2001/XMLSchema#integer>)
            store as result 1, and inner join
              with:
                search (?a (knows)+ ?b) from the nodes of result 1
            decode by two shuffles
            """);
  }

  @Test
  void notWhereNeitherEndIsBound() {
    planOf("SELECT * { ?c :age 26 . ?a :knows+ ?b }").isLeftBy(rule);
  }

  @Test
  void notFromAConstant() {
    planOf("SELECT * { ?b :age 26 . :p1 :knows+ ?b }").isLeftBy(rule);
  }
}
