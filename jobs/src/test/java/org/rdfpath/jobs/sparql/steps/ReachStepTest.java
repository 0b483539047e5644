package org.rdfpath.jobs.sparql.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.Edges;

class ReachStepTest {

  @Test
  void givesEachEndOnce() throws IOException {
    ReachStep step =
        new ReachStep(
            0,
            List.of(NamedSolutions.edges("knows", false), NamedSolutions.edges("country", false)),
            ReachStep.Times.ONCE,
            1,
            -1);
    assertThat(NamedSolutions.run(step, "Chris", "Frank"))
        .containsExactlyInAnyOrder("Chris DE", "Chris DO", "Chris CH");
    assertThat(NamedSolutions.run(step.counting(NamedSolutions.WEIGHT), "Chris", "Frank"))
        .containsExactly("Chris x3");
  }

  @Test
  void repeatsItsHops() throws IOException {
    List<Edges> knows = List.of(NamedSolutions.edges("knows", false));
    assertThat(
            NamedSolutions.run(
                new ReachStep(0, knows, ReachStep.Times.ONE_OR_MORE, 1, -1), "Chris", "Simon"))
        .containsExactlyInAnyOrder(
            "Chris Alex", "Chris Frank", "Chris Peter", "Chris Sarah", "Chris Simon");
    assertThat(
            NamedSolutions.run(
                new ReachStep(0, knows, ReachStep.Times.ZERO_OR_MORE, 1, -1), "Peter", "Simon"))
        .containsExactly("Peter Peter", "Peter Simon", "Simon Simon");
  }
}
