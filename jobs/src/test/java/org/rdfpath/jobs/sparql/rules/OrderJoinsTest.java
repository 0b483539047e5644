package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;

class OrderJoinsTest {
  private final OrderJoins rule = new OrderJoins();

  @Test
  void aStarIsMergedWithoutAShuffle() {
    planOf("SELECT * { ?a :knows ?b . ?a :city ?c . ?a :age 26 }")
        .is(
            """
            join
              table 1:
                select (?a knows ?b)
              table 2:
                select (?a city ?c)
              table 3:
                select (?a age "26"^^<http://www.w3.org/2001/XMLSchema#integer>)
            decode by two shuffles
            """)
        .becomes(
            rule,
            """
            select (?a city ?c)
            merge join (?a age "26"^^<http://www.w3.org/2001/XMLSchema#integer>)
            merge join (?a knows ?b)
            decode by two shuffles
            """);
  }

  @Test
  void aChainBeginsAtItsSelectiveEnd() {
    planOf("SELECT * { ?a :knows ?b . ?b :knows ?c . ?c :age 26 }")
        .becomes(
            rule,
            """
            select (?c age "26"^^<http://www.w3.org/2001/XMLSchema#integer>)
            merge join (?b knows ?c)
            merge join (?a knows ?b)
            decode by two shuffles
            """);
  }

  @Test
  void pairwiseJoinsSelectFirst() {
    planOf(SampleStores.crowd(), "SELECT * { ?a :knows ?b . ?a :city ?c . ?a :age 26 }", true)
        .becomes(
            rule,
            """
            select and store (?a knows ?b) as table 1, (?a city ?c) as table 2, (?a age "26"^^<http://www.w3.org/2001/XMLSchema#integer>) as table 3
              then:
                shuffle join
                  table 1:
                    shuffle join
                      table 1:
                        take (?a age "26"^^<http://www.w3.org/2001/XMLSchema#integer>) as table 3
                      table 2:
                        take (?a city ?c) as table 2
                  table 2:
                    take (?a knows ?b) as table 1
            decode by two shuffles
            """);
  }

  @Test
  void notForOnePattern() {
    planOf("SELECT * { ?a :knows ?b }").isLeftBy(rule);
  }
}
