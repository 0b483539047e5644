package org.rdfpath.jobs.library.algorithms.longest;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.alg.shortestpath.AllDirectedPaths;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.library.algorithms.Way;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.PathQuery;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.term.RdfTerm;

/** Compares {@code longest()} with the best of all the paths that JGraphT lists. */
@Tag("slow")
class LongestSearchTest {
  private static final String NODES = "abcdefghijklm";
  private static final List<String> ROOMS =
      List.of("rdfpath.graph.bytes=0", "rdfpath.graph.bytes=1500");

  @TempDir Path folder;
  private final Graph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
  private final Map<String, Integer> days = new HashMap<>();
  private Store store;

  private static RdfTerm iri(String name) {
    return RdfTerm.iri("http://example.org/" + name);
  }

  /** Edges that follow a random order of the nodes, and perhaps one that does not. */
  private void draw(long seed) throws IOException {
    Random random = new Random(seed);
    List<String> order = new ArrayList<>(NODES.chars().mapToObj(Character::toString).toList());
    Collections.shuffle(order, random);
    List<List<RdfTerm>> triples = new ArrayList<>();
    for (String node : order) {
      graph.addVertex(node);
      days.put(node, random.nextInt(-1, 3));
      triples.add(
          List.of(
              iri(node),
              iri("days"),
              RdfTerm.literal(days.get(node).toString(), RdfTerm.XSD + "integer", "")));
    }
    for (int left = random.nextInt(5, 30); left > 0; left--) {
      int from = random.nextInt(order.size() - 1);
      int to =
          left == 1 && seed % 3 == 0
              ? random.nextInt(from + 1)
              : Math.min(order.size() - 1, from + random.nextInt(1, 5));
      graph.addEdge(order.get(from), order.get(to));
      triples.add(List.of(iri(order.get(from)), iri("next"), iri(order.get(to))));
    }
    store = Fixtures.store(triples, folder, Fixtures.conf(), Execution.AUTO);
  }

  /** The nodes of the answer as one word, or none. */
  private List<String> answer(Way way, String query, String... settings) throws IOException {
    return way.run(
        Monitor.SILENT,
        engine -> {
          engine.use(store);
          return new PathQuery(store, engine.conf())
              .plan(query, QueryOptions.DEFAULT).run(engine, Meter.NONE).collect().stream()
                  .map(
                      row ->
                          Stream.of(((Row.OfPath) row).nodes())
                              .map(RdfTerm::label)
                              .collect(joining()))
                  .toList();
        },
        settings);
  }

  private void check(
      String query, String starts, Predicate<String> allowed, ToIntFunction<String> cost)
      throws IOException {
    Set<String> sources = starts.chars().mapToObj(Character::toString).collect(Collectors.toSet());
    Set<String> reached = new HashSet<>();
    new BreadthFirstIterator<>(graph, sources).forEachRemaining(reached::add);
    if (new CycleDetector<>(new AsSubgraph<>(graph, reached)).detectCycles()) {
      assertCycle(() -> answer(Way.ARRAYS, query), reached);
      for (String room : ROOMS) {
        assertCycle(() -> answer(Way.STAGES, query, room), reached);
      }
      return;
    }
    List<String> best =
        new AllDirectedPaths<>(graph)
            .getAllPaths(sources, graph.vertexSet(), true, null).stream()
                .map(path -> String.join("", path.getVertexList()))
                .filter(path -> path.length() > 1 && allowed.test(path))
                .sorted(
                    Comparator.comparingInt(cost)
                        .thenComparingInt(String::length)
                        .reversed()
                        .thenComparing(path -> path))
                .limit(1)
                .toList();
    assertThat(answer(Way.ARRAYS, query)).as(query).isEqualTo(best);
    for (String room : ROOMS) {
      assertThat(answer(Way.STAGES, query, room)).as("%s %s", query, room).isEqualTo(best);
    }
  }

  private void assertCycle(ThrowingCallable query, Set<String> reached) {
    String message =
        assertThatThrownBy(query).isInstanceOf(BadInputException.class).actual().getMessage();
    List<String> cycle =
        List.of(message.replaceFirst(".* a cycle: ", "").split(" \\(next\\) ", -1));
    assertThat(cycle).endsWith(cycle.get(0)).isSubsetOf(reached);
    assertThat(cycle.subList(1, cycle.size())).isNotEmpty().doesNotHaveDuplicates();
    for (int i = 1; i < cycle.size(); i++) {
      assertThat(graph.containsEdge(cycle.get(i - 1), cycle.get(i))).as(message).isTrue();
    }
  }

  private int days(String path) {
    return path.chars().map(node -> days.get(Character.toString(node))).sum();
  }

  @ParameterizedTest
  @MethodSource("org.rdfpath.jobs.library.algorithms.RandomGraph#seeds")
  void bothWaysFindTheBestOfAllPathsOrACycle(long seed) throws IOException {
    draw(seed);
    check("* :: next(*).longest()", NODES, path -> true, path -> 0);
    check("* [cost(days)] :: next [cost(days)] (*).longest()", NODES, path -> true, this::days);
    check(
        "{a, b} :: next(*) [days = min(1)].longest()",
        "ab",
        path -> days(path.substring(path.length() - 1)) > 0,
        path -> 0);
    check(
        "{c, d} :: next [cost(days)] (*3).longest()",
        "cd",
        path -> path.length() <= 4,
        path -> days(path.substring(1)));
    // The step after the search makes ties between going on and ending.
    check("{e, f, g} :: next(*) > next.longest()", "efg", path -> path.length() > 2, path -> 0);
    store.close();
  }

  @Test
  void jobsAgreeEvenIfTheirTasksRunTwice() throws IOException {
    draw(1);
    String query = "* :: next [cost(days)] (*).longest()";
    assertThat(answer(Way.RETRIED, query, "rdfpath.graph.bytes=2k"))
        .hasSize(1)
        .isEqualTo(answer(Way.ARRAYS, query));
    store.close();
  }
}
