package org.rdfpath.jobs.library.algorithms.longest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.rdfpath.jobs.AvroAssert;
import org.rdfpath.jobs.dataflow.Dataset;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.Source;
import org.rdfpath.jobs.graph.EncodedPath;
import org.rdfpath.jobs.library.algorithms.Observer;
import org.rdfpath.jobs.library.algorithms.Way;
import org.rdfpath.jobs.plan.Executor;
import org.rdfpath.jobs.plan.Meter;

@Tag("slow")
class ContractionTest {
  private static final int NODES = 1_000_000;

  /** A chain through all nodes in a scattered order, which may begin and end at any. */
  private static long node(long place) {
    return place * 7919 % NODES;
  }

  private static Arc arc(long from, long to) {
    return Arc.of(from, to, EncodedPath.summary(to, from, from < 0 || to < 0 ? 0 : 1, 1));
  }

  private static Route longest(Source<Arc> arcs, Observer run, String... settings)
      throws IOException {
    return Way.ARRAYS.run(
        run,
        engine -> {
          Dataset<Arc> sorted =
              Flow.from(engine, "", Arc.Type.INSTANCE, arcs).shuffle("", Arc.By.PAIR).materialize();
          return new Contraction(sorted, false, engine).longest(new Executor(engine, Meter.NONE));
        },
        settings);
  }

  @Test
  void aChainOfAMillionNodesTakesFewRounds() throws IOException {
    Source<Arc> chain =
        Source.ofRanges(
            NODES + 1,
            (from, to, task, out) -> {
              for (long i = from; i < to; i++) {
                out.accept(arc(i == 0 ? Arc.SOURCE : node(i - 1), i == NODES ? Arc.SINK : node(i)));
              }
            });
    long[] whole =
        LongStream.rangeClosed(-1, NODES)
            .map(i -> i < 0 ? Arc.SOURCE : i == NODES ? Arc.SINK : node(i))
            .toArray();
    assertThat(Arrays.equals(longest(chain, new Observer()).nodes(), whole)).isTrue();
    Observer run = new Observer();
    assertThat(Arrays.equals(longest(chain, run, "rdfpath.graph.bytes=10m").nodes(), whole))
        .isTrue();
    assertThat(run.stages).contains("longest round 3").hasSizeLessThan(14);
  }

  @Test
  void aLongCycleIsFoundThoughNoNodeCanBeBypassed() throws IOException {
    List<Arc> ring = new ArrayList<>(List.of(arc(Arc.SOURCE, 5)));
    for (long node = 0; node < 500; node++) {
      ring.addAll(List.of(arc(node, (node + 1) % 500), arc(node, (node + 2) % 500)));
    }
    Route route = longest(Source.of(ring), new Observer(), "rdfpath.graph.bytes=0");
    assertThat(route.isCycle()).isTrue();
    assertThat(route.nodes()).startsWith(0, 1, 2).endsWith(497, 498, 0).hasSize(500);
  }

  @Test
  void anArcMapsToAvro() throws IOException {
    AvroAssert.assertMapping(
        Arc.Type.INSTANCE,
        new Arc(1, 2, 3, new long[] {0, 1}, EncodedPath.summary(5, 1, 4, 1)),
        "{'from': 1, 'to': 2, 'via': 3, 'turns': [0, 1], 'path': {'end': 5, 'start': 1, 'length': 4,"
            + " 'weight': 1, 'hops': [], 'scope': [], 'costs': null, 'trace': null}}");
  }
}
