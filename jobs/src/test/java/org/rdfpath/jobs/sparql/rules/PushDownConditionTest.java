package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;

class PushDownConditionTest {
  private final PushDownCondition rule = new PushDownCondition();

  @Test
  void filtersTheOptionalPart() {
    planOf("SELECT * { ?a :age ?m OPTIONAL { ?a :knows ?b . ?b :age ?n FILTER(?n > 30) } }")
        .becomes(
            rule,
            """
            select (?a age ?m)
            optional join
              with:
                join
                  table 1:
                    select (?a knows ?b)
                  table 2:
                    select (?b age ?n)
                filter (> ?n 30)
            decode by two shuffles
            """);
  }

  @Test
  void notWithAVariableOfTheLeftSide() {
    planOf("SELECT * { ?a :age ?m OPTIONAL { ?a :knows ?b . ?b :age ?n FILTER(?n > ?m) } }")
        .isLeftBy(rule);
  }
}
