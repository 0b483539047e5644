package org.rdfpath.jobs.load.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeTableTest {
  @ParameterizedTest
  @ValueSource(longs = {100, 100_000, 10_000_000, Long.MAX_VALUE})
  void holdsWhatAMapHoldsInBoundedSpace(long range) {
    SplittableRandom random = new SplittableRandom(range);
    TokenTable tokens = new TokenTable();
    CodeTable table = tokens.codes("ids");
    for (int round = 0; round < 2; round++) {
      Map<Long, Integer> expected = new HashMap<>();
      for (int i = 0; i < 50_000; i++) {
        long key = random.nextLong(-10, range);
        assertThat(table.get(key)).isEqualTo(expected.getOrDefault(key, TokenTable.ABSENT));
        if (expected.putIfAbsent(key, i) == null) {
          table.put(key, i);
        }
      }
      expected.forEach((key, number) -> assertThat(table.get(key)).isEqualTo(number));
      assertThat(tokens.bytes()).isBetween(4L * expected.size(), 130L * expected.size());
      tokens.clear();
    }
  }
}
