package org.rdfpath.jobs.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NodeSetTest {
  @Test
  void agreesWithASortedSetEachTimeItIsFilled() {
    Random random = new Random(1);
    NodeSet set = new NodeSet();
    for (long bound : new long[] {100, 5_000, 3_000_000_000L, 700}) {
      TreeSet<Long> expected = new TreeSet<>();
      set.clear();
      for (int i = 0; i < 2000; i++) {
        long id = random.nextLong(bound);
        assertThat(set.contains(id)).isEqualTo(expected.contains(id));
        assertThat(set.add(id)).isEqualTo(expected.add(id));
      }
      assertThat(LongStream.of(set.toArray()).boxed()).containsExactlyElementsOf(expected);
      assertThat(LongStream.of(set.toArray()).mapToInt(set.ranks()).toArray())
          .isEqualTo(IntStream.range(0, expected.size()).toArray());
    }
  }
}
