package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class StopAtLimitTest {
  private final StopAtLimit rule = new StopAtLimit();

  @Test
  void capsTheInputOfEachJoin() {
    planOf("SELECT * { ?a :knows ?b . ?b :knows ?c . ?c :knows ?d } LIMIT 10")
        .after(new OrderJoins())
        .becomes(
            rule,
            """
            select (?a knows ?b)
            stop at the cap
            merge join (?b knows ?c)
            stop at the cap
            merge join (?c knows ?d)
            project ?a ?b ?c ?d
            limit 10, trying a cap of 256, then 16384, then none
            decode by two shuffles
            """);
  }

  @Test
  void capsASearch() {
    planOf("ASK { ?a :knows+ ?b }")
        .becomes(
            rule,
            """
            search (?a (knows)+ ?b) from every node, up to the cap
            limit 1, trying a cap of 256, then 16384, then none
            decode by two shuffles
            """);
  }

  @Test
  void leavesWholeWhatIsSubtracted() {
    planOf("SELECT * { ?a :knows ?b MINUS { ?b :knows ?c . ?c :city :c1 } } LIMIT 10")
        .after(new OrderJoins())
        .becomes(
            rule,
            """
            select (?a knows ?b)
            stop at the cap
            minus join
              with:
                select (?c city c1)
                merge join (?b knows ?c)
            project ?a ?b ?c
            limit 10, trying a cap of 256, then 16384, then none
            decode by two shuffles
            """);
  }

  @Test
  void notUnderAnOrder() {
    planOf("SELECT * { ?a :knows ?b . ?b :knows ?c } ORDER BY ?a LIMIT 10")
        .after(new OrderJoins())
        .isLeftBy(rule);
  }
}
