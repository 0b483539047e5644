package org.rdfpath.jobs.library.bfs.bitwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rdfpath.jobs.AvroAssert.assertMapping;
import static org.rdfpath.jobs.Operators.run;
import static org.rdfpath.jobs.library.Friends.id;

import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.MemoryPart;
import org.rdfpath.jobs.dataflow.MergeSorted;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.Friends;

class BitSearchStepTest {
  private static final ReachedNode.Type TYPE = ReachedNode.Type.INSTANCE;
  private static final long[] SOURCES = {10, 20, 30};

  @Test
  void keepsOnlyTheSourcesThatAreNewAtANode() throws IOException {
    Dataset<ReachedNode> visited =
        new Dataset<>(
            TYPE,
            List.of(new MemoryPart<>(TYPE, List.of(reached(5, 0b001), reached(6, 0b011)), 0)));
    List<ReachedNode> candidates =
        List.of(reached(5, 0b011), reached(6, 0b010), reached(20, 0b110));
    try (TestTask task = new TestTask(SampleStores.friends())) {
      assertThat(run(new BitSearchStep(SOURCES, false, List.of(visited)), candidates, task))
          .usingRecursiveComparison()
          .isEqualTo(List.of(reached(5, 0b010), reached(20, 0b100)));
      assertThat(task.notes()).containsExactly(new BitSearchStep.Found(2, 20));
    }
  }

  @Test
  void recordsOfOneNodeMergeTheirBits() throws IOException {
    assertThat(run(new MergeSorted<>(TYPE), List.of(reached(5, 0b001), reached(5, 0b100))))
        .usingRecursiveComparison()
        .isEqualTo(List.of(reached(5, 0b101)));
  }

  @Test
  void bitsCountForEachEnd() throws IOException {
    assertThat(run(new BitCounts.ByNode(Friends.COUNTS), List.of(reached(id("Sarah"), 0b101))))
        .extracting(EncodedPath::weight)
        .containsExactly(2L);
  }

  @Test
  void bitsCountForEachSourceInAnyWord() throws IOException {
    long[] sources = LongStream.range(100, 170).toArray();
    List<ReachedNode> nodes = List.of(reached(1, 0b1, 0b10), reached(2, 0, 0b10));
    assertThat(run(new BitCounts.BySource(sources), nodes))
        .extracting(path -> path.start() + "=" + path.weight())
        .containsExactly("100=1", "165=2");
  }

  @Test
  void aReachedNodeInAvro() throws IOException {
    assertMapping(TYPE, reached(1, 2, -3), "{'node': 1, 'sources': [2, -3]}");
  }

  private static ReachedNode reached(long node, long... bits) {
    return new ReachedNode(node, bits);
  }
}
