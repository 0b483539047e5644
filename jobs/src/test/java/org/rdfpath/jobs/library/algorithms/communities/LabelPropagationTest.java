package org.rdfpath.jobs.library.algorithms.communities;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.Observer;
import org.rdfpath.jobs.library.algorithms.RandomGraph;
import org.rdfpath.jobs.library.algorithms.Way;

@Tag("slow")
class LabelPropagationTest {
  /** The definition, word for word. JGraphT's own propagation takes the nodes in a random order. */
  private static List<NodeValue> labels(RandomGraph random, int rounds) {
    Graph<Long, DefaultWeightedEdge> graph = random.toJGraphT(false);
    Map<Long, Long> labels = new TreeMap<>();
    graph.vertexSet().forEach(node -> labels.put(node, node));
    for (int round = 0; round < rounds; round++) {
      Map<Long, Long> before = Map.copyOf(labels);
      for (long node : graph.vertexSet()) {
        List<Long> votes =
            Stream.concat(
                    Graphs.successorListOf(graph, node).stream(),
                    Graphs.predecessorListOf(graph, node).stream())
                .filter(other -> other != node)
                .map(before::get)
                .toList();
        votes.stream()
            .min(
                Comparator.<Long>comparingInt(label -> -Collections.frequency(votes, label))
                    .thenComparing(label -> label))
            .ifPresent(label -> labels.put(node, label));
      }
    }
    return labels.entrySet().stream()
        .map(each -> NodeValue.ofLabel(each.getKey(), each.getValue()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("org.rdfpath.jobs.library.algorithms.RandomGraph#seeds")
  void bothWaysFollowTheDefinition(long seed) throws IOException {
    RandomGraph graph = RandomGraph.of(seed);
    int rounds = (int) (seed % 8);
    for (Way way : List.of(Way.ARRAYS, Way.STAGES)) {
      assertThat(way.values(graph, false, new LabelPropagation(rounds)))
          .isEqualTo(labels(graph, rounds));
    }
  }

  @Test
  void jobsAgreeEvenIfTheirTasksRunTwice() throws IOException {
    RandomGraph graph = RandomGraph.of(new SplittableRandom(5), 60);
    assertThat(Way.RETRIED.values(graph, false, new LabelPropagation(2)))
        .isEqualTo(labels(graph, 2));
  }

  @Test
  void aRoundThatChangesNothingIsTheLast() throws IOException {
    RandomGraph triangle =
        new RandomGraph(List.of(new Message(1, 0, 2), new Message(2, 0, 3), new Message(3, 0, 1)));
    Observer run = new Observer();
    assertThat(
            run.values(
                Way.STAGES,
                Source.of(triangle.edges()),
                false,
                new LabelPropagation(1000),
                "rdfpath.graph.bytes=0"))
        .isEqualTo(labels(triangle, 10));
    assertThat(run.stages).contains("propagation round 3").doesNotContain("propagation round 4");
  }

  @Test
  void bothWaysAgreeOnAChainOfAMillionNodes() throws IOException {
    Source<Message> chain = RandomGraph.chain(1_000_003);
    Observer run = new Observer();
    List<NodeValue> labels =
        run.values(
            Way.ARRAYS, chain, false, new LabelPropagation(2), Observer.QUARTER_OF_A_MILLION);
    assertThat(labels.equals(Way.ARRAYS.values(chain, false, new LabelPropagation(2)))).isTrue();
    assertThat(labels.size()).isEqualTo(1_000_003);
    assertThat(run.stages).containsOnlyOnce("propagation round 1", "propagation round 2");
  }
}
