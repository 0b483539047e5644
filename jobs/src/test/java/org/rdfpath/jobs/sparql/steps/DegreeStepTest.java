package org.rdfpath.jobs.sparql.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.Operators;
import org.rdfpath.jobs.sparql.solution.EncodedSolution;
import org.rdfpath.jobs.sparql.solution.NamedSolutions;

class DegreeStepTest {
  private final DegreeStep step =
      new DegreeStep(NamedSolutions.edges("knows", false), 0, NamedSolutions.WEIGHT);

  @Test
  void multipliesByTheDegree() throws IOException {
    assertThat(NamedSolutions.run(step.then(step), "Alex", "Chris", "Frank"))
        .containsExactly("Alex x1", "Chris x16");
  }

  @Test
  void refusesACountThatWouldWrapAround() {
    EncodedSolution many =
        NamedSolutions.of("Chris").get(0).withWeight(NamedSolutions.WEIGHT, 1L << 62);
    assertThatThrownBy(() -> Operators.run(step, List.of(many)))
        .hasMessageContaining("a COUNT is larger than the limit");
  }
}
