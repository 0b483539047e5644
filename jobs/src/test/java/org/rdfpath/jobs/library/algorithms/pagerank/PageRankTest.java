package org.rdfpath.jobs.library.algorithms.pagerank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.RandomGraph;
import org.rdfpath.jobs.library.algorithms.Way;
import org.rdfpath.store.Store;

@Tag("slow")
class PageRankTest {
  private static PageRank rounds(int iterations) {
    return new PageRank(0.85, 0, iterations, List.of());
  }

  private static void assertClose(List<NodeValue> actual, List<NodeValue> expected) {
    assertThat(actual.stream().mapToLong(NodeValue::node).toArray())
        .isEqualTo(expected.stream().mapToLong(NodeValue::node).toArray());
    double worst =
        IntStream.range(0, actual.size())
            .mapToDouble(i -> Math.abs(actual.get(i).number() - expected.get(i).number()))
            .max()
            .orElseThrow();
    assertThat(worst).isLessThan(1e-12 / actual.size());
    assertThat(actual.stream().mapToDouble(NodeValue::number).sum()).isCloseTo(1, within(1e-9));
  }

  private static List<NodeValue> byJGraphT(RandomGraph graph, boolean weighted, int iterations) {
    return new org.jgrapht.alg.scoring.PageRank<>(
            graph.toJGraphT(weighted), 0.85, iterations, Double.MIN_VALUE)
        .getScores().entrySet().stream()
            .map(score -> NodeValue.ofNumber(score.getKey(), score.getValue()))
            .sorted(NodeValue.BY_NODE)
            .toList();
  }

  @ParameterizedTest
  @MethodSource("org.rdfpath.jobs.library.algorithms.RandomGraph#seeds")
  void everyWayAgreesWithJGraphT(long seed) throws IOException {
    RandomGraph graph = RandomGraph.of(seed);
    boolean weighted = seed % 2 == 0;
    assertClose(Way.ARRAYS.values(graph, weighted, rounds(7)), byJGraphT(graph, weighted, 7));
    assertClose(Way.STAGES.values(graph, weighted, rounds(7)), byJGraphT(graph, weighted, 7));
  }

  @ParameterizedTest
  @MethodSource("org.rdfpath.jobs.library.algorithms.RandomGraph#seeds")
  void bothWaysRestartAlikeAndStopInTheSameRound(long seed) throws IOException {
    RandomGraph graph = RandomGraph.of(seed);
    List<PageRank.Restart> restarts =
        graph.edges().stream()
            .limit(3)
            .map(edge -> new PageRank.Restart("", List.of(edge.node(), 1L << 35)))
            .toList();
    PageRank personal = new PageRank(0.6, 1e-3, -1, restarts);
    assertClose(Way.STAGES.values(graph, true, personal), Way.ARRAYS.values(graph, true, personal));
  }

  @Test
  void jobsAgreeEvenIfTheirTasksRunTwice() throws IOException {
    RandomGraph graph = RandomGraph.of(new SplittableRandom(5), 100);
    assertClose(Way.RETRIED.values(graph, true, rounds(2)), byJGraphT(graph, true, 2));
  }

  @Test
  void bothWaysAgreeOnAChainOfAMillionNodes() throws IOException {
    Source<Message> chain = RandomGraph.chain(1_000_003);
    assertClose(
        Way.ARRAYS.values(chain, false, rounds(3), "rdfpath.graph.bytes=4m"),
        Way.ARRAYS.values(chain, false, rounds(3)));
  }

  @Test
  void aRoundIsOneJobAndShufflesNoEdge() throws IOException {
    StringBuilder clique = new StringBuilder();
    for (int edge = 0; edge < 200 * 200; edge++) {
      clique.append(":n" + edge / 200 + " :to :n" + edge % 200 + " .\n");
    }
    Store store = SampleStores.load(clique.toString());
    List<StageProfile> stages = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void finished(StageProfile stage) {
            stages.add(stage);
          }
        };
    List<String> rows =
        Way.JOBS.run(
            monitor,
            engine -> Way.rows(store, "* :: to.pagerank(iterations = 2)", engine),
            "rdfpath.graph.bytes=40k",
            "rdfpath.buffer.bytes=1m",
            "rdfpath.task.rows=20000");
    assertThat(rows).hasSize(200).allMatch(row -> row.endsWith(" 0.005"));
    assertThat(stages)
        .extracting(StageProfile::name)
        .containsExactly("pagerank, the nodes", "pagerank round 1", "pagerank round 2", "decode");
    assertThat(stages.get(1).shuffleBytes()).isBetween(1L, 200L * 200 / 4);
  }
}
