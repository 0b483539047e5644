package org.rdfpath.jobs.sparql.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.sparql.solution.NamedSolutions;
import org.rdfpath.store.EdgeIds;

class IntersectStepTest {

  @Test
  void bindsWhatBothNodesReach() throws IOException {
    long knows = EdgeIds.of(NamedSolutions.id("knows"), false);
    assertThat(
            NamedSolutions.run(
                new IntersectStep(knows, 0, knows, 1, 2),
                "Chris Alex",
                "Chris Frank",
                "Chris Peter"))
        .containsExactly("Chris Alex Sarah");
  }
}
