package org.rdfpath.jobs.sparql.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.id;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.sparql.solution.PatternTerm;
import org.rdfpath.jobs.sparql.solution.Solutions;

class PatternStepTest {
  private static final PatternTerm FIRST = PatternTerm.variable(0);
  private static final PatternTerm SECOND = PatternTerm.variable(1);

  @Test
  void bindsTheFarEndFromEitherSide() throws IOException {
    assertThat(joined(SECOND, 0, "Alex", "Frank", "Peter"))
        .containsExactly("Alex Sarah", "Peter Simon");
    assertThat(joined(SECOND, 1, "- Sarah")).containsExactly("Alex Sarah", "Chris Sarah");
  }

  @Test
  void checksAFarEndThatIsBoundInSomeSolutions() throws IOException {
    assertThat(joined(SECOND, 0, "Alex Simon", "Alex", "Chris Sarah", "Chris Alex"))
        .containsExactly("Alex Sarah", "Chris Sarah", "Chris Alex");
  }

  @Test
  void checksAConstant() throws IOException {
    assertThat(joined(new PatternTerm(-1, id("Sarah")), 0, "Alex", "Chris", "Peter"))
        .containsExactly("Alex", "Chris");
  }

  private static List<String> joined(PatternTerm object, int slot, String... rows)
      throws IOException {
    EncodedPattern knows = new EncodedPattern(FIRST, List.of(id("knows")), -1, object, "");
    PatternStep step =
        new PatternStep(
            TableJoin.Kind.INNER, knows, slot, Solutions.prepared("ASK {}"), new int[0]);
    return Solutions.text(run(step, Solutions.of(rows)));
  }
}
