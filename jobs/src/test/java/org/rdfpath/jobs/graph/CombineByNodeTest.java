package org.rdfpath.jobs.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.dataflow.Sink;

class CombineByNodeTest {
  private static final long FIRST = 1000;
  private static final int IDS = 5000;

  private final List<EncodedPath> out = new ArrayList<>();

  /** The smaller buffers have no room for the array, or little beside it. */
  @ParameterizedTest
  @CsvSource({"16777216, true", "80000, false", "2000, false"})
  void addsUpArraysAndSingleRecordsOfTwoStarts(long bufferBytes, boolean eachOnce)
      throws IOException {
    Map<List<Long>, Long> expected = new HashMap<>();
    Random random = new Random(bufferBytes);
    Sink<EncodedPath> sink = open(PathMerge.ADD, bufferBytes);
    for (int batch = 0; batch < 400; batch++) {
      long start = batch % 7 == 6 ? 2 : 1;
      PathArrays arrays = new PathArrays(EncodedPath.summary(0, start, 3, 1), 50);
      for (int i = 0; i < 60; i++) {
        long node = FIRST + random.nextInt(IDS);
        expected.merge(List.of(start, node), i + 1L, Long::sum);
        if (i % 20 == 0) {
          sink.accept(EncodedPath.summary(node, start, 3, i + 1));
        } else {
          arrays.add(node, i + 1, sink);
        }
      }
      arrays.flush(sink);
    }
    sink.finish();

    Map<List<Long>, Long> sums = new HashMap<>();
    out.forEach(path -> sums.merge(List.of(path.start(), path.end()), path.weight(), Long::sum));
    assertThat(sums).isEqualTo(expected);
    assertThat(out).allMatch(path -> path.length() == 3);
    assertThat(out.size() == expected.size()).isEqualTo(eachOnce);
  }

  @Test
  void givesEachNodeOnceAndInOrderWhereOnlyPresenceCounts() throws IOException {
    Sink<EncodedPath> sink = open(PathMerge.DISTINCT, 1 << 24);
    PathArrays arrays = new PathArrays(EncodedPath.at(0), 100);
    for (int i = 0; i < 1000; i++) {
      arrays.add(FIRST + IDS - 1 - i % 3, 1, sink);
    }
    sink.finish();
    assertThat(out).extracting(EncodedPath::end).containsExactly(5997L, 5998L, 5999L);
    assertThat(out).allMatch(path -> path.weight() == 1);
  }

  @Test
  void aSumNeverWrapsAround() throws IOException {
    Sink<EncodedPath> sink = open(PathMerge.ADD, 1 << 24);
    PathArrays arrays = new PathArrays(EncodedPath.at(0), 1000);
    for (int i = 0; i < 999; i++) {
      arrays.add(FIRST, Long.MAX_VALUE / 500, sink);
    }
    assertThatThrownBy(() -> arrays.flush(sink))
        .hasMessageContaining("the most that can be counted");
  }

  private Sink<EncodedPath> open(PathMerge rule, long bufferBytes) {
    return new CombineByNode(rule, FIRST, FIRST + IDS)
        .open(new TestTask(SampleStores.friends(), bufferBytes), out::add);
  }
}
