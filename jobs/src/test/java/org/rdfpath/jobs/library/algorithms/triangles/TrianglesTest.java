package org.rdfpath.jobs.library.algorithms.triangles;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleGraph;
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
class TrianglesTest {
  private static Graph<Long, DefaultWeightedEdge> withoutLoops(RandomGraph random) {
    Graph<Long, DefaultWeightedEdge> graph = random.toJGraphT(false);
    graph.vertexSet().forEach(node -> graph.removeEdge(node, node));
    return graph;
  }

  /**
   * A node's triangles are the share of its pairs of neighbours that have an edge, times those
   * pairs.
   */
  private static List<NodeValue> triangles(RandomGraph random) {
    Graph<Long, DefaultWeightedEdge> directed = withoutLoops(random);
    Graph<Long, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    Graphs.addAllVertices(graph, directed.vertexSet());
    directed
        .edgeSet()
        .forEach(edge -> graph.addEdge(directed.getEdgeSource(edge), directed.getEdgeTarget(edge)));
    ClusteringCoefficient<Long, DefaultEdge> shares = new ClusteringCoefficient<>(graph);
    return graph.vertexSet().stream()
        .sorted()
        .map(
            node ->
                NodeValue.ofNumber(
                    node,
                    Math.rint(
                        shares.getVertexScore(node)
                            * graph.degreeOf(node)
                            * Math.max(0, graph.degreeOf(node) - 1)
                            / 2)))
        .toList();
  }

  private static List<NodeValue> clustering(RandomGraph random) {
    return new ClusteringCoefficient<>(withoutLoops(random))
        .getScores().entrySet().stream()
            .map(score -> NodeValue.ofNumber(score.getKey(), score.getValue()))
            .sorted(NodeValue.BY_NODE)
            .toList();
  }

  @ParameterizedTest
  @MethodSource("org.rdfpath.jobs.library.algorithms.RandomGraph#seeds")
  void bothWaysAgreeWithJGraphT(long seed) throws IOException {
    // Some graphs are small and dense, with many triangles and mutual edges.
    SplittableRandom random = new SplittableRandom(seed);
    RandomGraph graph =
        seed % 2 == 0
            ? RandomGraph.of(seed)
            : new RandomGraph(
                Stream.generate(() -> new Message(random.nextInt(25), 0, random.nextInt(25)))
                    .limit(300)
                    .toList());
    for (Way way : List.of(Way.ARRAYS, Way.STAGES)) {
      assertThat(way.values(graph, false, Triangles.COUNT)).isEqualTo(triangles(graph));
      assertThat(way.values(graph, false, Triangles.CLUSTERING)).isEqualTo(clustering(graph));
    }
  }

  @Test
  void jobsAgreeEvenIfTheirTasksRunTwice() throws IOException {
    RandomGraph graph = RandomGraph.of(new SplittableRandom(5), 60);
    assertThat(clustering(graph)).anyMatch(value -> value.number() > 0);
    assertThat(Way.RETRIED.values(graph, false, Triangles.CLUSTERING)).isEqualTo(clustering(graph));
  }

  @Test
  void aHubWithFarMoreEdgesThanATaskHoldsIsTakenInParts() throws IOException {
    int spokes = 3000;
    List<Message> wheel = new ArrayList<>();
    for (long node = 1; node <= spokes; node++) {
      wheel.add(new Message(node, 0, 0));
      wheel.add(new Message(node, 0, node % spokes + 1));
    }
    assertThat(
            Way.ARRAYS.values(Source.of(wheel), false, Triangles.COUNT, "rdfpath.graph.bytes=8k"))
        .hasSize(spokes + 1)
        .allMatch(value -> value.number() == (value.node() == 0 ? spokes : 2));
  }

  @Test
  void aChainOfAMillionNodesTakesFewStages() throws IOException {
    Observer run = new Observer();
    List<NodeValue> values =
        run.values(
            Way.ARRAYS,
            RandomGraph.chain(1_000_003),
            false,
            Triangles.COUNT,
            Observer.QUARTER_OF_A_MILLION);
    assertThat(
            values.equals(
                LongStream.range(0, 1_000_003)
                    .mapToObj(node -> NodeValue.ofNumber(node, 0))
                    .toList()))
        .isTrue();
    assertThat(run.stages).hasSizeLessThan(10).contains("triangles orientation");
  }
}
