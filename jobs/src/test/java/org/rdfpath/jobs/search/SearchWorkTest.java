package org.rdfpath.jobs.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.TestTask;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Edges;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.bfs.local.Automaton;
import org.rdfpath.jobs.library.bfs.local.SearchTree;
import org.rdfpath.jobs.library.bfs.local.TreePair;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.join.NodeTest;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.pattern.Cond;
import org.rdfpath.jobs.pattern.Glushkov;
import org.rdfpath.jobs.pattern.Op;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;

/** Searches do no more work than their answers need. Work is counted in records, and not timed. */
class SearchWorkTest {
  private static final int FANS = 5000;

  /**
   * The hub has many edges and the target one, but on average fewer leave a node than reach one.
   */
  private static final Store HUB =
      SampleStores.load(
          IntStream.range(0, FANS)
                  .mapToObj(i -> ":hub :to :f%d . :f%d :to :g . :x%d :to :g .\n".formatted(i, i, i))
                  .collect(joining())
              + ":f77 :to :near . :near :to :target . :start :to :hub .");

  @ParameterizedTest
  @ValueSource(strings = {"hub :: to(*)", "start :: to(*)", "start :: to > to(*)"})
  void levelsFromBothEndsGoRoundAHub(String search) throws IOException {
    AtomicLong records = new AtomicLong();
    Monitor counter =
        new Monitor() {
          @Override
          public void finished(StageProfile stage) {
            records.addAndGet(stage.rowsOut());
          }
        };
    QueryOptions byLevels =
        new QueryOptions(Cycles.ALL, Shortest.ANY, false, Set.of("search-each-start"), false);
    try (Engine engine = Engine.forQuery(Fixtures.conf(), Execution.AUTO, "test", counter)) {
      engine.use(HUB);
      Plan<Row> plan =
          new PathQuery(HUB, Fixtures.conf()).plan(search + ".distance(target)", byLevels);
      assertThat(plan.run(engine, Meter.NONE).collect()).hasSize(1);
    }
    assertThat(records.get()).isLessThan(20);
  }

  @Test
  void treesFromBothEndsGoRoundAHub() throws IOException {
    Edges to = new Edges(List.of(EdgeIds.of(SampleStores.id(HUB, "to"), false)), "to");
    List<Op> steps = new Op.Search(List.of(new Op.Follow(to, "")), 9, List.of(), "").asSteps();
    Automaton<List<Cond>> automaton = Glushkov.of(steps, false);
    try (TestTask task = new TestTask(HUB)) {
      TreePair trees =
          new TreePair(
              automaton.withTests(Collections.nCopies(automaton.tests().size(), NodeTest.always())),
              true,
              true,
              task);
      assertThat(trees.connects(SampleStores.id(HUB, "start"), SampleStores.id(HUB, "target")))
          .isTrue();
      assertThat(trees.length()).isEqualTo(4);
      assertThat(trees.trees().stream().mapToInt(SearchTree::rows).sum()).isLessThan(10);
    }
  }

  @ParameterizedTest
  @EnumSource(Cycles.class)
  void aCorridorHasTheSamePathsAsAllEdgesAndAsItsFallback(Cycles cycles) throws IOException {
    assertThat(ranked(cycles, Set.of()))
        .hasSize(7)
        .isEqualTo(ranked(cycles, Set.of("search-from-both-ends")))
        .isEqualTo(ranked(cycles, Set.of(), "rdfpath.seek.bytes=2k"));
  }

  private static List<String> ranked(Cycles cycles, Set<String> disabled, String... settings)
      throws IOException {
    Store store = SampleStores.crowd();
    Configuration conf = Fixtures.conf(settings);
    QueryOptions seven = new QueryOptions(cycles, new Shortest(7, false), false, disabled, false);
    Plan<Row> plan = new PathQuery(store, conf).plan("p1 :: knows(*).distance(p2)", seven);
    return Fixtures.rows(store, plan, conf, Execution.AUTO).stream()
        .map(row -> Arrays.toString(((Row.OfPath) row).nodes()))
        .toList();
  }
}
