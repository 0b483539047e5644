package org.rdfpath.jobs.sparql.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.sparql.solution.NamedSolutions;

class SortInBatchesTest {

  @Test
  void sortsByItsSlot() throws IOException {
    assertThat(NamedSolutions.run(new SortInBatches(1), "Alex Simon", "Simon Alex", "Alex Frank"))
        .containsExactly("Simon Alex", "Alex Frank", "Alex Simon");
  }
}
