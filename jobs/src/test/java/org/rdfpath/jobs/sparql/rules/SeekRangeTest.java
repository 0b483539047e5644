package org.rdfpath.jobs.sparql.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.sparql.SparqlPlans.planOf;

import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.sparql.Sparql;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.Store;

class SeekRangeTest {
  private static final Configuration ANY_SIZE = Fixtures.conf("rdfpath.range.rows=0");

  /** Numbers that are equal though written differently, some of which the store sorts as text. */
  private static final Store ODD =
      SampleStores.load(
          """
          @prefix x: <http://www.w3.org/2001/XMLSchema#> .
          :s :v 0, 7, 07, 7.0, 7e0, 8, -7, 0.1, 16777217, "7", "7 up", "0.1"^^x:float, " 7"^^x:int,
            "7 "^^x:double, "16777216"^^x:float, "1e-50"^^x:float, "1e-400"^^x:double, "1e39"^^x:float,
            "INF"^^x:double, "-INF"^^x:float, "NaN"^^x:double, "seven", "seven"@en, :seven .
          """
              + IntStream.range(0, 30)
                  .mapToObj(i -> ":s :v 'z" + i + "' .")
                  .collect(Collectors.joining()));

  private final SeekRange rule = new SeekRange();

  @Test
  void narrowsByAllFiltersTogether() {
    planOf(ANY_SIZE, "SELECT * { ?a :knows ?b . ?b :age ?n FILTER(?n > 40 && 50 > ?n) }")
        .becomes(
            rule,
            """
            join
              table 1:
                select (?a knows ?b)
              table 2:
                select (?b age ?n) in a range
            filter (> ?n 40)
            filter (> 50 ?n)
            decode by two shuffles
            """);
  }

  @Test
  void notForMostOfAPatternOrASmallOne() {
    planOf(ANY_SIZE, "SELECT * { ?b :age ?n FILTER(?n > 30) }").isLeftBy(rule);
    planOf("SELECT * { ?b :age ?n FILTER(?n = 30) }").isLeftBy(rule);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?v = 7",
        "?v = 0",
        "?v = 0.1",
        "?v = 16777217",
        "?v IN (8, -7)",
        "?v > 7",
        "7 >= ?v",
        "?v < -7e0",
        "?v > 1e37",
        "STRSTARTS(?v, '7')",
        "STRSTARTS(?v, 'sev')",
        "?v = 8 || STRSTARTS(?v, 'se')"
      })
  void losesNoSolution(String condition) throws IOException {
    PreparedQuery query =
        Sparql.parse("SELECT ?v { ?s :v ?v FILTER(" + condition + ") } ORDER BY ?v");
    Plan<Row> narrow = Sparql.plan(ODD, query, ANY_SIZE, false, Set.of());
    Plan<Row> whole = Sparql.plan(ODD, query, ANY_SIZE, false, Set.of(rule.label()));
    assertThat(narrow.rules()).anyMatch(SeekRange.class::isInstance);
    assertThat(Sparql.solutions(query, Fixtures.rows(ODD, narrow, ANY_SIZE, Execution.AUTO)))
        .isNotEmpty()
        .isEqualTo(Sparql.solutions(query, Fixtures.rows(ODD, whole, ANY_SIZE, Execution.AUTO)));
  }
}
