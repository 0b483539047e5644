package org.rdfpath.jobs.dataflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.Operators.run;

import java.io.IOException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathMerge;

class CombineTest {
  private final Combine<EncodedPath> combine = new Combine<>(Counts.TYPE, PathMerge.ADD);

  @Test
  void mergesEachGroupInOrderOfFirstSight() throws IOException {
    assertThat(Counts.text(run(combine, Counts.of(7, 3, 7, 5, 3, 7))))
        .containsExactly("7=3", "3=2", "5=1");
  }

  @Test
  void keepsApartGroupsWhoseHashesAreEqual() throws IOException {
    long sameHashAsZero = (1L << Integer.SIZE) + 1;
    assertThat(Counts.text(run(combine, Counts.of(0, sameHashAsZero, 0))))
        .containsExactly("0=2", sameHashAsZero + "=1");
  }

  @Test
  void findsEveryGroupAfterItsTableHasGrown() throws IOException {
    long[] keys = LongStream.range(0, 3000).map(i -> i % 1000).toArray();
    assertThat(run(combine, Counts.of(keys))).hasSize(1000).allMatch(group -> group.weight() == 3);
  }

  @Test
  void flushesAFullBufferAndLosesNothing() throws IOException {
    try (TestTask roomForTwo = new TestTask(SampleStores.friends(), 250)) {
      assertThat(Counts.text(run(combine, Counts.of(1, 1, 2, 3, 1), roomForTwo)))
          .containsExactly("1=2", "2=1", "3=1", "1=1");
    }
  }
}
