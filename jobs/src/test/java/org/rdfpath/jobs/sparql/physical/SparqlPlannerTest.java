package org.rdfpath.jobs.sparql.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.sparql.SparqlPlans.physical;

import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.PlanText;

/** Whole physical plans. Each names its rules, so that a new rule changes none of them. */
class SparqlPlannerTest {

  @Test
  void aStarShufflesNothing() {
    assertThat(
            text(
                physical(
                    "SELECT ?b { ?a :city :c1 . ?a :knows ?b }", "order-joins", "decode-in-place")))
        .isEqualTo(
            """
            select (?a city c1)
            merge join (?a knows ?b)
            project ?b
            decode in place
            """);
  }

  @Test
  void anOptionalPartJoinsInOneShuffle() {
    assertThat(text(physical("SELECT * { ?a :knows ?b OPTIONAL { ?b :age ?n } }")))
        .isEqualTo(
            """
            gather the tables of a join
              table 1:
                select (?b age ?n)
              table 2:
                select (?a knows ?b)
            shuffle by ?b
            join table 2 with any matches in table 1
            decode by two shuffles
            """);
  }

  @Test
  void groupsUseTheLibrarysAggregate() {
    assertThat(text(physical("SELECT ?c (COUNT(*) AS ?n) { ?a :city ?c } GROUP BY ?c")))
        .isEqualTo(
            """
            select (?a city ?c)
            count by ?c within each task
            shuffle by ?c
            add up
            bind ?n
            project ?c ?n
            decode by two shuffles
            """);
  }

  @Test
  void aPropertyPathUsesTheLibrarysSearch() {
    assertThat(text(physical("SELECT * { :p1 :knows+ ?b }", "skip-visited")))
        .isEqualTo(
            """
            start at the constant, with last node, start
            search knows(*) level by level
              each level:
                take the frontier
                merge join knows [not visited]
                combine within each task
                shuffle by last node and start
                merge like records
                keep one shortest path, if no earlier level has a better one
            bind (p1 (knows)+ ?b)
            decode by two shuffles
            """);
  }

  private static String text(Plan<Row> plan) {
    return PlanText.of(plan.root());
  }
}
