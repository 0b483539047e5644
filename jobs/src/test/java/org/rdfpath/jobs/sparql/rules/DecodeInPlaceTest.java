package org.rdfpath.jobs.sparql.rules;

import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.plan.RuleAssert;
import org.rdfpath.jobs.sparql.plan.Modifier;
import org.rdfpath.jobs.sparql.plan.SparqlEstimates;
import org.rdfpath.jobs.sparql.plan.SparqlNode;

class DecodeInPlaceTest {
  private final DecodeInPlace rule = new DecodeInPlace();

  @Test
  void termsThatFitAreLookedUpInPlace() {
    planOf("SELECT * { ?a :age ?n }")
        .is(
            """
            select (?a age ?n)
            decode by two shuffles
            """)
        .becomes(
            rule,
            """
            select (?a age ?n)
            decode in place
            """);
  }

  @Test
  void notForSolutionsThatStayIds() {
    RuleAssert<SparqlNode, SparqlEstimates> decoded = planOf("SELECT * { ?a :age ?n }");
    new RuleAssert<>(((Modifier.Decode) decoded.plan()).input(), decoded.estimates())
        .isLeftBy(rule);
  }
}
