package org.rdfpath.jobs.library.algorithms.communities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.clustering.UndirectedModularityMeasurer;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rdfpath.jobs.AvroAssert;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.Observer;
import org.rdfpath.jobs.library.algorithms.RandomGraph;
import org.rdfpath.jobs.library.algorithms.Way;

@Tag("slow")
class LouvainTest {
  /** The communities, each of which must be named by its first node. */
  private static List<Set<Long>> communities(List<NodeValue> labels) {
    Map<Long, Set<Long>> members = new TreeMap<>();
    labels.forEach(
        value ->
            members.computeIfAbsent(value.label(), unused -> new TreeSet<>()).add(value.node()));
    members.forEach((name, nodes) -> assertThat(nodes.iterator().next()).isEqualTo(name));
    return List.copyOf(members.values());
  }

  private static double reported(Observer run) {
    assertThat(run.notices).singleElement().asString().startsWith("the modularity is ");
    return Double.parseDouble(run.notices.get(0).replaceAll(".* ", ""));
  }

  /** Cliques of five nodes, each joined to the next by one edge. */
  private static RandomGraph ringOfCliques(int cliques) {
    List<Message> edges = new ArrayList<>();
    for (long node = 0; node < 5L * cliques; node++) {
      edges.add(new Message(node, 0, node / 5 * 5 + (node + 1) % 5, 1));
      edges.add(new Message(node, 0, node / 5 * 5 + (node + 2) % 5, 1));
      if (node % 5 == 4) {
        edges.add(new Message(node, 0, (node + 1) % (5L * cliques), 1));
      }
    }
    return new RandomGraph(edges);
  }

  @ParameterizedTest
  @MethodSource("org.rdfpath.jobs.library.algorithms.RandomGraph#seeds")
  void bothWaysReportTheModularityThatJGraphTMeasures(long seed) throws IOException {
    RandomGraph random = RandomGraph.of(seed);
    boolean weighted = seed % 2 == 0;
    Graph<Long, DefaultWeightedEdge> graph = new AsUndirectedGraph<>(random.toJGraphT(weighted));
    List<Double> found = new ArrayList<>();
    for (Way way : List.of(Way.ARRAYS, Way.STAGES)) {
      Observer run = new Observer();
      List<NodeValue> labels = run.values(way, Source.of(random.edges()), weighted, new Louvain(1));
      assertThat(labels)
          .map(NodeValue::node)
          .isEqualTo(graph.vertexSet().stream().sorted().toList());
      double measured =
          graph.edgeSet().isEmpty()
              ? 0
              : new UndirectedModularityMeasurer<>(graph).modularity(communities(labels));
      assertThat(reported(run)).isCloseTo(measured, within(1e-6));
      found.add(measured);
    }
    // In so small a graph, one node is worth some hundredths.
    assertThat(found.get(1)).isCloseTo(found.get(0), within(0.06));
  }

  @Test
  void theNumberOfTasksChangesNothingEvenWithInexactWeights() throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    RandomGraph graph =
        new RandomGraph(
            LongStream.range(0, 1200)
                .mapToObj(
                    i ->
                        new Message(
                            i / 3, 0, (i / 3 + 1 + i % 3 * 19) % 400, random.nextInt(1, 4) / 10.0))
                .toList());
    assertThat(
            Way.STAGES.values(
                graph,
                true,
                new Louvain(1),
                "rdfpath.task.rows=1000000",
                "rdfpath.buffer.bytes=1m"))
        .isEqualTo(Way.STAGES.values(graph, true, new Louvain(1)));
  }

  @ParameterizedTest
  @EnumSource(names = {"ARRAYS", "STAGES"})
  void theResolutionSetsTheSizeOfTheCommunities(Way way) throws IOException {
    RandomGraph ring = ringOfCliques(8);
    assertThat(way.values(ring, false, new Louvain(1)))
        .allMatch(each -> each.label() == each.node() / 5 * 5);
    assertThat(communities(way.values(ring, false, new Louvain(0)))).hasSize(1);
    assertThat(communities(way.values(ring, false, new Louvain(100)))).hasSize(40);
  }

  @ParameterizedTest
  @EnumSource(names = {"ARRAYS", "STAGES"})
  void weightsDecideAndEdgesOfNoWeightJoinNothing(Way way) throws IOException {
    for (int heavy = 0; heavy < 2; heavy++) {
      List<Message> ring = new ArrayList<>();
      for (long node = 0; node < 8; node++) {
        ring.add(new Message(node, 0, (node + 1) % 8, node % 2 == heavy ? 1e-3 : 1e-5));
      }
      assertThat(way.values(Source.of(ring), true, new Louvain(1)))
          .map(NodeValue::label)
          .isEqualTo(
              heavy == 0
                  ? List.of(0L, 0L, 2L, 2L, 4L, 4L, 6L, 6L)
                  : List.of(0L, 1L, 1L, 3L, 3L, 5L, 5L, 0L));
    }
    Observer run = new Observer();
    Source<Message> weightless =
        Source.of(List.of(new Message(1, 0, 2, 0), new Message(2, 0, 3, 0)));
    assertThat(communities(run.values(way, weightless, true, new Louvain(1)))).hasSize(3);
    assertThat(reported(run)).isZero();
  }

  @Test
  void jobsAgreeEvenIfTheirTasksRunTwice() throws IOException {
    assertThat(
            Way.RETRIED.values(ringOfCliques(4), false, new Louvain(1), "rdfpath.graph.bytes=2k"))
        .hasSize(20)
        .allMatch(each -> each.label() == each.node() / 5 * 5);
  }

  @Test
  void aLongChainIsCutIntoStretchesInFewLevels() throws IOException {
    Observer arrays = new Observer();
    arrays.values(Way.ARRAYS, RandomGraph.chain(1_000_003), false, new Louvain(1));
    // The best is a thousand stretches of a thousand nodes, which gives 0.998.
    assertThat(reported(arrays)).isGreaterThan(0.997);
    Observer jobs = new Observer();
    jobs.values(
        Way.ARRAYS, RandomGraph.chain(100_003), false, new Louvain(1), "rdfpath.graph.bytes=2m");
    assertThat(reported(jobs)).isGreaterThan(0.99);
    assertThat(jobs.stages).contains("communities level 1 contraction").hasSizeLessThan(50);
  }

  @Test
  void anOfferMapsToAvro() throws IOException {
    AvroAssert.assertMapping(
        Offer.Type.INSTANCE,
        new Offer(7, Offer.NEIGHBOUR, 4, 1.5, 20),
        "{'node': 7, 'kind': 3, 'community': 4, 'weight': 1.5, 'volume': 20.0}");
  }
}
