package org.rdfpath.jobs.dataflow.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.decode.Answer;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** With 32 reducers and a hub at a fifth of all edges, none gets over three times the mean. */
@Tag("slow")
class SkewTest {
  private static final int REDUCERS = 32;
  private static final int EDGES = 40_000;

  @TempDir static Path folder;
  private static Store store;

  @BeforeAll
  static void load() throws IOException {
    Random random = new Random(1);
    RdfTerm hub = node(EDGES / 2);
    List<List<RdfTerm>> graph = new ArrayList<>();
    for (int i = 0; i < EDGES; i++) {
      graph.add(
          List.of(
              node(i),
              RdfTerm.iri("http://e/p"),
              random.nextInt(5) == 0 ? hub : node(random.nextInt(EDGES))));
    }
    store = Fixtures.store(graph, folder, Fixtures.conf("rdfpath.file.rows=3000"), Execution.AUTO);
  }

  private static RdfTerm node(int number) {
    return RdfTerm.iri("http://e/n" + (100_000 + number));
  }

  @AfterAll
  static void close() throws IOException {
    store.close();
  }

  @Test
  void inAJoinAndADecodeByShuffle() throws IOException {
    Configuration conf =
        Fixtures.conf(
            "mapreduce.job.reduces=" + REDUCERS, "rdfpath.decode.bytes=0", "rdfpath.task.rows=1m");
    List<StageProfile> shuffles = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void finished(StageProfile profile) {
            if (profile.reducers() > 0) {
              shuffles.add(profile);
            }
          }
        };
    try (Engine engine = Engine.forQuery(conf, Execution.MAPREDUCE, "skew", monitor)) {
      engine.use(store);
      PathQuery query = new PathQuery(store, conf);
      QueryOptions options = QueryOptions.of(Cycles.ALL, Shortest.ANY);
      assertThat(
              Answer.of(query.plan("* :: p > p > p", options), engine, Meter.NONE).rows().collect())
          .hasSize(EDGES);
    }
    assertThat(shuffles).hasSize(3);
    for (StageProfile stage : shuffles) {
      long rows = stage.reducerRows().stream().mapToLong(Long::longValue).sum();
      assertThat(stage.reducerRows())
          .as(stage.name())
          .hasSize(REDUCERS)
          .allMatch(share -> share <= 3 * rows / REDUCERS);
    }
  }

  @Test
  void aHubHasItsShareOfASampleOfEdges() {
    long backward = EdgeIds.of(store.manifest().partitions().get(0).id(), true);
    Map<Long, Long> counts =
        store
            .adjacency(backward)
            .sample()
            .boxed()
            .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
    double size = counts.values().stream().mapToLong(Long::longValue).sum();
    assertThat(size).isGreaterThan(10 * REDUCERS);
    assertThat(Collections.max(counts.values()) / size).isBetween(0.19, 0.21);
  }
}
