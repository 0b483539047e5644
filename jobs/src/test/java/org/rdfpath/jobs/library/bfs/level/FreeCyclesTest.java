package org.rdfpath.jobs.library.bfs.level;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.SampleStores;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** Whether a cycle of cost 0 is an error depends on the query, and not on how it is planned. */
class FreeCyclesTest {
  private static final Store STORE =
      SampleStores.load(
          """
          :a :e :b {| :w 1 |}, :x {| :w 2 |} .
          :b :e :b {| :w 0 |}, :c {| :w 5 |} .
          :c :e :d {| :w 1 |} .
          :s :e :b {| :w 9 |}, :x {| :w 1 |} .
          """
              + IntStream.range(0, 900)
                  .mapToObj(i -> ":k%d :z :k%d {| :w 0 |} .\n".formatted(i / 30, i % 30))
                  .collect(joining())
              + ":a :z :k0 {| :w 1 |}, :x {| :w 2 |} .");

  static Stream<Set<String>> switches() {
    return Stream.of(
        Set.of(), Set.of("search-best-first"), Set.of("search-best-first", "stop-at-target"));
  }

  @ParameterizedTest
  @MethodSource("switches")
  void aBoundedSearchHasItsPaths(Set<String> disabled) throws IOException {
    assertThat(paths("a :: e {cost(w)} (*2)", disabled))
        .containsExactlyInAnyOrder("ab", "abb", "abc", "ax");
  }

  @ParameterizedTest
  @MethodSource("switches")
  void aCycleOffTheWayDoesNoHarm(Set<String> disabled) throws IOException {
    assertThat(paths("a :: e {cost(w)} (*).distance(x)", disabled)).containsExactly("ax");
    // The paths within a free clique of 30 nodes must not be listed.
    assertThat(paths("a :: z {cost(w)} (*).distance(x)", disabled)).containsExactly("ax");
  }

  @ParameterizedTest
  @MethodSource("switches")
  void aCycleOnTheWayIsRefused(Set<String> disabled) {
    assertThatThrownBy(() -> paths("a :: e {cost(w)} (*).distance(d)", disabled))
        .hasMessageStartingWith("a cycle of cost 0 passes through <http://example.org/b>");
  }

  private static List<String> paths(String query, Set<String> disabled) throws IOException {
    QueryOptions all = new QueryOptions(Cycles.ALL, Shortest.ALL, false, disabled, false);
    Plan<Row> plan = new PathQuery(STORE, Fixtures.conf()).plan(query, all);
    return Fixtures.rows(STORE, plan, Fixtures.conf(), Execution.AUTO).stream()
        .map(row -> Stream.of(((Row.OfPath) row).nodes()).map(RdfTerm::label).collect(joining()))
        .toList();
  }
}
