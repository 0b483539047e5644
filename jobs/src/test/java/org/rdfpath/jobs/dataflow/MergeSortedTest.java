package org.rdfpath.jobs.dataflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;

class MergeSortedTest {
  private final MergeSorted<EncodedPath> merge = new MergeSorted<>(PathMerge.ADD);

  @Test
  void mergesNeighboursOnly() throws IOException {
    assertThat(Counts.text(run(merge, Counts.of(1, 1, 2, 1, 3, 3, 3))))
        .containsExactly("1=2", "2=1", "1=1", "3=3");
  }

  @Test
  void givesNothingForNothing() throws IOException {
    assertThat(run(merge, Counts.of())).isEmpty();
  }
}
