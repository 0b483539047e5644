package org.rdfpath.jobs.library.bfs.bitwise;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.graph.EncodedPath;

class ReachedFromAnotherTest {
  @ParameterizedTest
  @CsvSource({"5, 5, false", "5, 4, true", "4, 5, true", "0, 1024, true", "0, 0, false"})
  void aNodeCountsOnlyWithTheBitsOfAnother(long start, long node, boolean counts) {
    long[] bits = new ReachedFromAnother.OwnBits().map(EncodedPath.at(start)).sources();
    assertThat(new ReachedFromAnother.WithOtherBits().map(new ReachedNode(node, bits)) != null)
        .isEqualTo(counts);
  }
}
