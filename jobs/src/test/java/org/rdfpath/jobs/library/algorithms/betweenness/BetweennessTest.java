package org.rdfpath.jobs.library.algorithms.betweenness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.RandomGraph;
import org.rdfpath.jobs.library.algorithms.Way;
import org.rdfpath.store.error.BadInputException;

@Tag("slow")
class BetweennessTest {
  private static final Betweenness EXACT = new Betweenness(Integer.MAX_VALUE);

  @ParameterizedTest
  @MethodSource("org.rdfpath.jobs.library.algorithms.RandomGraph#seeds")
  void agreesWithJGraphT(long seed) throws IOException {
    RandomGraph graph = RandomGraph.of(seed);
    Map<Long, Double> scores = new BetweennessCentrality<>(graph.toJGraphT(false)).getScores();
    assertThat(Way.ARRAYS.values(graph, false, EXACT))
        .hasSize(scores.size())
        .allSatisfy(
            value -> assertThat(value.number()).isCloseTo(scores.get(value.node()), within(1e-9)));
  }

  @Test
  void morePathsThanADoubleCanCountStillGiveTheirShares() throws IOException {
    // Layers of two nodes, each joined to both of the next: 2^1098 paths from end to end.
    int layers = 1100;
    List<Message> edges =
        LongStream.range(0, 4L * (layers - 1))
            .mapToObj(i -> new Message(i / 2, 0, i / 4 * 2 + 2 + i % 2))
            .toList();
    for (NodeValue value : Way.ARRAYS.values(Source.of(edges), false, EXACT)) {
      long before = value.node() / 2;
      assertThat(value.number()).isCloseTo(2.0 * before * (layers - 1 - before), within(1e-2));
    }
  }

  @Test
  void samplesEstimateTheWholeAndAreTheSameOnEveryRun() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<Message> edges = new ArrayList<>();
    for (long node = 1; node < 1000; node++) {
      long parent = random.nextLong(node);
      edges.addAll(List.of(new Message(node, 0, parent), new Message(parent, 0, node)));
    }
    List<NodeValue> exact = Way.ARRAYS.values(Source.of(edges), false, EXACT);
    List<NodeValue> sampled = Way.ARRAYS.values(Source.of(edges), false, new Betweenness(200));
    assertThat(sampled).isNotEqualTo(exact);
    assertThat(sampled.get(0).number()).isCloseTo(exact.get(0).number(), withinPercentage(15));
    List<NodeValue> again = Way.ARRAYS.values(Source.of(edges), false, new Betweenness(200, 1));
    assertThat(sampled)
        .allSatisfy(
            value ->
                assertThat(value.number())
                    .isCloseTo(again.get((int) value.node()).number(), within(1e-6)));
  }

  @Test
  void aChainOfAMillionNodesNeedsNoStack() throws IOException {
    List<NodeValue> values =
        Way.ARRAYS.values(RandomGraph.chain(1_000_003), false, new Betweenness(1));
    // From one source, each node but the last is passed once for each node after it.
    double[] passed =
        values.stream()
            .mapToDouble(value -> value.number() / 1_000_003)
            .filter(each -> each > 0)
            .sorted()
            .toArray();
    assertThat(passed.length).isGreaterThan(1000);
    assertThat(IntStream.range(0, passed.length).allMatch(i -> passed[i] == i + 1)).isTrue();
  }

  @Test
  void itTakesFewerCoresToFitAndElseSaysThatItMust() throws IOException {
    RandomGraph graph = RandomGraph.of(new SplittableRandom(5), 60);
    List<NodeValue> alone = Way.ARRAYS.values(graph, false, new Betweenness(10, 1));
    assertThat(Way.RETRIED.values(graph, false, new Betweenness(10, 64), "rdfpath.graph.bytes=20k"))
        .zipSatisfy(
            alone,
            (ours, theirs) -> assertThat(ours.number()).isCloseTo(theirs.number(), within(1e-9)));
    assertThatThrownBy(() -> Way.STAGES.values(graph, false, EXACT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "needs the graph to fit in one task", "rdfpath.graph.bytes allows 400");
  }
}
