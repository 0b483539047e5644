package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class JoinExistsTest {
  private final JoinExists rule = new JoinExists();

  @Test
  void makesAnAntiJoin() {
    planOf("SELECT * { ?a :knows ?b FILTER NOT EXISTS { ?b :knows ?a } }")
        .becomes(
            rule,
            """
            select (?a knows ?b)
            not exists join
              with:
                select (?b knows ?a)
            decode by two shuffles
            """);
  }

  @Test
  void joinsSeveralPatternsForManySolutions() {
    planOf("SELECT * { ?a :knows ?b FILTER EXISTS { ?b :city :c1 ; :age ?n } }")
        .becomes(
            rule,
            """
            select (?a knows ?b)
            exists join
              with:
                join
                  table 1:
                    select (?b city c1)
                  table 2:
                    select (?b age ?n)
            decode by two shuffles
            """);
  }

  @Test
  void notSeveralPatternsForFewSolutions() {
    planOf("SELECT * { :p1 :knows ?b FILTER EXISTS { ?b :knows ?c . ?c :age ?n } }").isLeftBy(rule);
  }

  @Test
  void notForAPatternThatSeesTheSolution() {
    planOf("SELECT * { ?a :knows ?b FILTER EXISTS { ?b :age ?n OPTIONAL { ?b :knows ?a } } }")
        .isLeftBy(rule);
  }
}
