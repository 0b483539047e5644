package org.rdfpath.jobs.sparql.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.sparql.SparqlPlans;
import org.rdfpath.jobs.sparql.solution.NamedSolutions;
import org.rdfpath.jobs.sparql.solution.PatternTerm;

class PatternStepKindsTest {

  private static PatternStep knows(TableJoin.Kind kind) {
    EncodedPattern pattern =
        new EncodedPattern(
            PatternTerm.variable(0),
            List.of(NamedSolutions.id("knows")),
            -1,
            PatternTerm.variable(1),
            "");
    return new PatternStep(kind, pattern, 0, SparqlPlans.prepared("ASK {}"), new int[0]);
  }

  @Test
  void anOptionalKeepsWhatHasNoMatch() throws IOException {
    assertThat(NamedSolutions.run(knows(TableJoin.Kind.OPTIONAL), "Alex", "Frank", "Peter Alex"))
        .containsExactlyInAnyOrder("Alex Sarah", "Frank", "Peter Alex");
  }

  @Test
  void aSemiJoinKeepsASolutionOnce() throws IOException {
    assertThat(NamedSolutions.run(knows(TableJoin.Kind.EXISTS), "Chris", "Frank"))
        .containsExactly("Chris");
  }

  @Test
  void anAntiJoinChecksBothEnds() throws IOException {
    assertThat(
            NamedSolutions.run(
                knows(TableJoin.Kind.NOT_EXISTS), "Chris Alex", "Chris Simon", "Alex Chris"))
        .containsExactly("Chris Simon", "Alex Chris");
  }

  @Test
  void aVariablePredicateIsBound() throws IOException {
    EncodedPattern any =
        new EncodedPattern(
            PatternTerm.variable(0),
            List.of(NamedSolutions.id("country"), NamedSolutions.id("knows")),
            1,
            PatternTerm.variable(2),
            "");
    PatternStep step =
        new PatternStep(TableJoin.Kind.INNER, any, 0, SparqlPlans.prepared("ASK {}"), new int[0]);
    assertThat(NamedSolutions.run(step, "Alex", "Peter knows"))
        .containsExactlyInAnyOrder("Alex country DO", "Alex knows Sarah", "Peter knows Simon");
  }
}
