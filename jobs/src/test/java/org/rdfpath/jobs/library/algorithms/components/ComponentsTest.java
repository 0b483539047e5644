package org.rdfpath.jobs.library.algorithms.components;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;
import org.rdfpath.jobs.library.algorithms.Algorithm;
import org.rdfpath.jobs.library.algorithms.Message;
import org.rdfpath.jobs.library.algorithms.NodeValue;
import org.rdfpath.jobs.library.algorithms.RandomGraph;
import org.rdfpath.jobs.library.algorithms.StoredGraph;
import org.rdfpath.jobs.library.algorithms.Way;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Meter;

@Tag("slow")
class ComponentsTest {
  private static final int MILLION = 1_000_003;

  private static List<NodeValue> labelled(List<Set<Long>> components) {
    return components.stream()
        .flatMap(
            nodes -> nodes.stream().map(node -> NodeValue.ofLabel(node, Collections.min(nodes))))
        .sorted(NodeValue.BY_NODE)
        .toList();
  }

  private static List<NodeValue> weak(RandomGraph graph) {
    return labelled(new ConnectivityInspector<>(graph.toJGraphT(false)).connectedSets());
  }

  private static List<NodeValue> strong(RandomGraph graph) {
    return labelled(
        new KosarajuStrongConnectivityInspector<>(graph.toJGraphT(false)).stronglyConnectedSets());
  }

  @ParameterizedTest
  @MethodSource("org.rdfpath.jobs.library.algorithms.RandomGraph#seeds")
  void everyWayAgreesWithJGraphT(long seed) throws IOException {
    RandomGraph graph = RandomGraph.of(seed);
    assertThat(Way.ARRAYS.values(graph, false, new WeakComponents())).isEqualTo(weak(graph));
    assertThat(Way.ARRAYS.values(graph, false, new StrongComponents())).isEqualTo(strong(graph));
    // With the least room, jobs do all the work; with more, one task finishes it.
    for (String room :
        List.of("rdfpath.graph.bytes=0", "rdfpath.graph.bytes=40", "rdfpath.graph.bytes=1k")) {
      assertThat(Way.STAGES.values(graph, false, new WeakComponents(), room))
          .as(room)
          .isEqualTo(weak(graph));
      assertThat(Way.STAGES.values(graph, false, new StrongComponents(), room))
          .as(room)
          .isEqualTo(strong(graph));
    }
  }

  @Test
  void jobsAgreeEvenIfTheirTasksRunTwice() throws IOException {
    RandomGraph graph = RandomGraph.of(new SplittableRandom(5), 60);
    assertThat(Way.RETRIED.values(graph, false, new WeakComponents())).isEqualTo(weak(graph));
    RandomGraph rings =
        new RandomGraph(
            Stream.of("12", "21", "23", "34", "43", "45", "55")
                .map(edge -> new Message(edge.charAt(0), 0, edge.charAt(1)))
                .toList());
    assertThat(Way.RETRIED.values(rings, false, new StrongComponents(), "rdfpath.graph.bytes=4"))
        .isEqualTo(strong(rings));
  }

  @Test
  void aChainOfAMillionNodesTakesFewStages() throws IOException {
    List<NodeValue> one =
        LongStream.range(0, MILLION).mapToObj(node -> NodeValue.ofLabel(node, 0)).toList();
    assertThat(
            Way.ARRAYS.values(RandomGraph.chain(MILLION), false, new WeakComponents()).equals(one))
        .isTrue();
    assertThat(inFewStages(RandomGraph.chain(MILLION), new WeakComponents(), 15).equals(one))
        .isTrue();
    List<NodeValue> each =
        LongStream.range(0, MILLION).mapToObj(node -> NodeValue.ofLabel(node, node)).toList();
    assertThat(
            Way.ARRAYS
                .values(RandomGraph.chain(MILLION), false, new StrongComponents())
                .equals(each))
        .isTrue();
    assertThat(inFewStages(RandomGraph.chain(MILLION), new StrongComponents(), 4).equals(each))
        .isTrue();
  }

  @Test
  void aRingTooDeepToColourIsLeftToOneTask() throws IOException {
    List<Message> ring =
        LongStream.range(0, 300).mapToObj(node -> new Message(node, 0, (node + 1) % 300)).toList();
    assertThat(
            Way.STAGES.values(
                Source.of(ring), false, new StrongComponents(), "rdfpath.graph.bytes=0"))
        .isEqualTo(strong(new RandomGraph(ring)));
  }

  /** The values, with room for less than an int for each node. */
  private static List<NodeValue> inFewStages(Source<Message> edges, Algorithm algorithm, int most)
      throws IOException {
    List<String> stages = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void finished(StageProfile stage) {
            stages.add(stage.name());
          }
        };
    List<NodeValue> values =
        Way.ARRAYS.run(
            monitor,
            engine ->
                StoredGraph.of(
                        Flow.from(engine, "", Message.TYPE, edges),
                        false,
                        Long.MAX_VALUE,
                        new Executor(engine, Meter.NONE))
                    .run(algorithm)
                    .collect(),
            "rdfpath.graph.bytes=3m");
    assertThat(stages).hasSizeBetween(3, most).contains("sort the edges");
    return values;
  }
}
