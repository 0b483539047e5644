package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;

class FilterByBitmapTest {
  private final FilterByBitmap rule = new FilterByBitmap();

  @Test
  void dropsSolutionsBeforeTheirShuffle() {
    planOf("SELECT * { ?a :knows ?b . ?a :city ?c . ?a :age ?n . ?b :age 26 }")
        .after(new OrderJoins())
        .is(
            """
            select (?a knows ?b)
            merge join (?a city ?c)
            merge join (?a age ?n)
            merge join (?b age "26"^^<http://www.w3.org/2001/XMLSchema#integer>)
            decode by two shuffles
            """)
        .becomes(
            rule,
            """
            select (?a knows ?b)
            keep what a bitmap of (?b age "26"^^<http://www.w3.org/2001/XMLSchema#integer>) has
            merge join (?a city ?c)
            merge join (?a age ?n)
            merge join (?b age "26"^^<http://www.w3.org/2001/XMLSchema#integer>)
            decode by two shuffles
            """);
  }

  @Test
  void notForFewSolutions() {
    planOf(
            SampleStores.friends(),
            "SELECT * { ?a :knows ?b . ?a :country ?c . ?a :age ?n . ?b :age 25 }",
            false)
        .after(new OrderJoins())
        .isLeftBy(rule);
  }

  @Test
  void notForAPatternOfTwoVariables() {
    planOf("SELECT * { ?a :knows ?b . ?a :city ?c . ?b :age ?n }")
        .after(new OrderJoins())
        .isLeftBy(rule);
  }
}
