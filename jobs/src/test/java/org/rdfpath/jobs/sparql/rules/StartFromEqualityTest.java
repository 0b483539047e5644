package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class StartFromEqualityTest {
  private final StartFromEquality rule = new StartFromEquality();

  @Test
  void startsFromAnIri() {
    planOf("SELECT * { ?a :knows ?b . ?b :knows ?c FILTER(?a = :p1) }")
        .becomes(
            rule,
            """
            join
              table 1:
                1 listed solution
              table 2:
                select (?a knows ?b)
              table 3:
                select (?b knows ?c)
            filter (= ?a <http://example.org/p1>)
            decode by two shuffles
            """);
  }

  @Test
  void startsFromEachMemberOfADisjunction() {
    planOf("SELECT * { ?a :knows ?b FILTER(?b IN (:p1, :p2) || sameTerm(:p3, ?b)) }")
        .becomes(
            rule,
            """
            join
              table 1:
                3 listed solutions
              table 2:
                select (?a knows ?b)
            filter (|| (in ?b <http://example.org/p1> <http://example.org/p2>) (sameTerm <http://example.org/p3> ?b))
            decode by two shuffles
            """);
  }

  @Test
  void entersEachPartOfAUnion() {
    planOf("SELECT * { ?a :knows|:city ?b FILTER(?a = :p1) }")
        .becomes(
            rule,
            """
            union
              part 1:
                join
                  table 1:
                    1 listed solution
                  table 2:
                    select (?a knows ?b)
              part 2:
                join
                  table 1:
                    1 listed solution
                  table 2:
                    select (?a city ?b)
            filter (= ?a <http://example.org/p1>)
            decode by two shuffles
            """);
  }

  @Test
  void notForANumberWhichHasManyForms() {
    planOf("SELECT * { ?a :age ?n FILTER(?n = 26) }").isLeftBy(rule);
  }

  @Test
  void notForADisjunctionOverTwoVariables() {
    planOf("SELECT * { ?a :knows ?b FILTER(?a = :p1 || ?b = :p1) }").isLeftBy(rule);
  }

  @Test
  void notForAnOptionalVariable() {
    planOf("SELECT * { ?a :age ?n OPTIONAL { ?a :knows ?b } FILTER(?b = :p1) }").isLeftBy(rule);
  }
}
