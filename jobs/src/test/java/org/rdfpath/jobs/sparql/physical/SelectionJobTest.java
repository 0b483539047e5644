package org.rdfpath.jobs.sparql.physical;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.library.Friends;
import org.rdfpath.jobs.plan.BoundInput;
import org.rdfpath.jobs.plan.Variable;
import org.rdfpath.jobs.sparql.plan.JoinNode;
import org.rdfpath.jobs.sparql.plan.Table;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.PatternTerm;
import org.rdfpath.jobs.sparql.steps.EncodedPattern;
import org.rdfpath.store.term.RdfTerm;

class SelectionJobTest {

  /** Nobody knows themselves, so the first table has fewer rows than its scan expects. */
  @ParameterizedTest
  @CsvSource({"0, ''", "1, Sarah Simon", "2, ''", "3, Frank Simon"})
  void eachTableReadsItsOwnMatches(int wanted, String subjects) throws IOException {
    PatternTerm subject = PatternTerm.variable(0);
    List<Table.Selected> tables =
        List.of(
            table("knows", subject),
            table("age", PatternTerm.variable(1)),
            table("age", text("DE")),
            table("country", text("CH")));
    Table.Selected read = tables.get(wanted);
    SelectionJob job =
        new SelectionJob(
            new JoinNode.Selection(tables, read),
            new BoundInput<>(read.name(), EncodedSolution.Type.INSTANCE, 1));
    assertThat(
            Operators.run(job).stream()
                .map(row -> Friends.name(row.id(0)))
                .collect(Collectors.joining(" ")))
        .isEqualTo(subjects);
  }

  private static Table.Selected table(String predicate, PatternTerm object) {
    return new Table.Selected(
        new Variable<>(predicate + " " + object),
        new EncodedPattern(
            PatternTerm.variable(0), List.of(Friends.id(predicate)), -1, object, ""));
  }

  private static PatternTerm text(String value) {
    return new PatternTerm(
        -1, SampleStores.friends().dictionary().id(RdfTerm.literal(value, "", "")).orElseThrow());
  }
}
