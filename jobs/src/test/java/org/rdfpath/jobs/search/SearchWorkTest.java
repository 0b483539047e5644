package org.rdfpath.jobs.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.rdfpath.jobs.pattern.Ops;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.PlanText;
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

  @Test
  void aBoundedSearchLeavesRoomForTheStepsAfterIt() throws IOException {
    Op follow =
        new Op.Follow(new Edges(List.of(EdgeIds.of(SampleStores.id(HUB, "to"), false)), "to"), "");
    List<Op> steps =
        Ops.concat(
            new Op.Search(List.of(follow), 1, List.of(), "").asSteps(),
            List.of(new Op.Follow(Edges.NONE, "")));
    Automaton<List<Cond>> automaton = Glushkov.of(steps, false);
    try (TestTask task = new TestTask(HUB)) {
      SearchTree tree =
          new SearchTree(
              automaton.withTests(Collections.nCopies(automaton.tests().size(), NodeTest.always())),
              SearchTree.Paths.NONE,
              true,
              task);
      long start = SampleStores.id(HUB, "start");
      tree.begin(start, start, row -> false);
      while (!tree.isExhausted()) {
        tree.advance(row -> false);
      }
      assertThat(tree.rows()).as("the start and the hub, but none of its fans").isEqualTo(2);
    }
  }

  /** Without the condition, the trees would outgrow their memory before they touch. */
  @Test
  void aCorridorKeepsToTheConditionsOnHops() throws IOException {
    List<String> stages = new ArrayList<>();
    Monitor names =
        new Monitor() {
          @Override
          public void finished(StageProfile stage) {
            stages.add(stage.name());
          }
        };
    Configuration conf = Fixtures.conf("rdfpath.seek.bytes=2k");
    QueryOptions two = QueryOptions.of(Cycles.ALL, Shortest.parse("2"));
    try (Engine engine = Engine.forQuery(conf, Execution.AUTO, "test", names)) {
      engine.use(HUB);
      Plan<Row> plan =
          new PathQuery(HUB, conf).plan("start :: to [not equals(hub)] (*).distance(g)", two);
      assertThat(PlanText.of(plan.root())).contains("in a corridor");
      assertThat(plan.run(engine, Meter.NONE).collect()).isEmpty();
    }
    assertThat(stages).isNotEmpty().noneMatch(stage -> stage.contains("level"));
  }

  @ParameterizedTest
  @EnumSource(Cycles.class)
  void stepsBeforeASearchGiveTheSamePathsBestFirstAsByLevels(Cycles cycles) throws IOException {
    Store ring =
        SampleStores.load(
            IntStream.range(0, 9)
                .mapToObj(
                    i ->
                        ":n%d :to :n%d, :n%d ; :by :n%d ; :toll %d .\n"
                            .formatted(i, (i + 1) % 9, i * 4 % 9, (i * 2 + 3) % 9, i % 3 + 1))
                .collect(joining()));
    int bestFirst = 0;
    for (String steps :
        List.of(
            "to > to(*)",
            "by > to(*4)",
            "to > ^to [not equals(n3)] > (to > by)(*)",
            "(to > to)(*)",
            "by [cost(toll)] > to [cost(toll)] (*)")) {
      for (String ends :
          List.of(
              "n1 :: %s",
              "n1 :: %s.distance(n5)", "n0 :: %s.distance(n7)", "* :: %s [equals(n2)]")) {
        for (String count : List.of("1", "4")) {
          Shortest shortest = Shortest.parse(count);
          List<Plan<Row>> plans =
              Stream.of(Set.<String>of(), Set.of("search-best-first"))
                  .map(
                      off ->
                          new PathQuery(ring, Fixtures.conf())
                              .plan(
                                  ends.formatted(steps),
                                  new QueryOptions(cycles, shortest, false, off, false)))
                  .toList();
          if (plans.get(0).rules().contains(Technique.SEARCH_BEST_FIRST)) {
            bestFirst++;
            assertThat(nodes(ring, plans.get(0), Fixtures.conf()))
                .as("%s of %s", count, ends.formatted(steps))
                .containsExactlyInAnyOrderElementsOf(nodes(ring, plans.get(1), Fixtures.conf()));
          }
        }
      }
    }
    assertThat(bestFirst).isGreaterThan(5);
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
    return nodes(store, plan, conf);
  }

  private static List<String> nodes(Store store, Plan<Row> plan, Configuration conf)
      throws IOException {
    return Fixtures.rows(store, plan, conf, Execution.AUTO).stream()
        .map(row -> Arrays.toString(((Row.OfPath) row).nodes()))
        .toList();
  }
}
