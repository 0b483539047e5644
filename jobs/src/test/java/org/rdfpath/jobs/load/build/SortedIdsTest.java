package org.rdfpath.jobs.load.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.store.BinarySearch;

class SortedIdsTest {
  @ParameterizedTest
  @CsvSource({"0, 10", "300, 50", "300, 70000", "300, 9000000000", "300000, 1000000"})
  void countsTheIdsBelowAny(int count, long greatest) {
    Random random = new Random(count);
    long[] sorted =
        LongStream.concat(random.longs(count, 0, greatest), LongStream.of(greatest))
            .sorted()
            .toArray();
    SortedIds ids = new SortedIds(sorted.length, greatest);
    Arrays.stream(sorted).forEach(ids::add);

    for (int i = 0; i < 500; i++) {
      long id =
          i == 0
              ? greatest + 1
              : Math.max(0, sorted[random.nextInt(sorted.length)] + random.nextInt(3) - 1);
      assertThat((long) ids.countBelow(id))
          .isEqualTo(BinarySearch.first(sorted.length, at -> sorted[(int) at] >= id));
      assertThat(ids.contains(id)).isEqualTo(Arrays.binarySearch(sorted, id) >= 0);
    }
  }
}
