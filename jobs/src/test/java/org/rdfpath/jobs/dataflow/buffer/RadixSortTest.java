package org.rdfpath.jobs.dataflow.buffer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.graph.PathOrder;

class RadixSortTest {
  /**
   * Sizes on both sides of the switch to radix, and keys too wide to share a long with an index.
   */
  @ParameterizedTest
  @CsvSource({
    "0, 4",
    "511, 4",
    "512, 4",
    "3000, 0",
    "3000, 11",
    "3000, 12",
    "3000, 30",
    "3000, 62",
    "60000, 62"
  })
  void sortsAsAStableSortByComparisonDoes(int size, int bits) {
    Random random = new Random(size + bits);
    // Neighbouring keys, which differ only in the bits that a wide key loses.
    long[] keys =
        random.longs(40, 0, 1L << bits).flatMap(key -> LongStream.of(key, key + 1)).toArray();
    List<EncodedPath> records =
        IntStream.range(0, size)
            .mapToObj(
                row ->
                    EncodedPath.summary(
                        keys[random.nextInt(keys.length)],
                        keys[random.nextInt(keys.length)],
                        random.nextInt(3),
                        row))
            .toList();
    for (PathOrder order : List.of(PathOrder.BY_END, PathOrder.BY_END_AND_START)) {
      List<EncodedPath> sorted = new ArrayList<>(records);
      RadixSort.sort(sorted, order);
      assertThat(sorted).isEqualTo(records.stream().sorted(order).toList());
    }
  }
}
