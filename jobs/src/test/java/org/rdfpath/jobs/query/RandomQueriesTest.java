package org.rdfpath.jobs.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.graph.GraphFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.library.bfs.Shortest;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.join.Cycles;
import org.rdfpath.jobs.plan.Optimisation;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.Planner;
import org.rdfpath.jobs.plan.QueryOptions;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.run.Engine;
import org.rdfpath.jobs.run.Execution;
import org.rdfpath.jobs.run.Explainer;
import org.rdfpath.jobs.run.Monitor;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/** Random queries over random graphs give what a brute-force evaluator gives, however they run. */
@org.junit.jupiter.api.parallel.Execution(ExecutionMode.CONCURRENT)
class RandomQueriesTest {
  private static final long SEED = Long.getLong("rdfpath.seed", 1);
  private static final int QUERIES_PER_GRAPH = 25;

  /** Every buffer, page, bound and threshold so small that tiny graphs cross them all. */
  private static final String[] TINY = {
    "rdfpath.page.rows=2",
    "rdfpath.file.rows=5",
    "rdfpath.buffer.bytes=400",
    "rdfpath.pushback.rows=0",
    "rdfpath.limit.rows=1",
    "rdfpath.bitmap.rows=2",
    "rdfpath.search.starts=4"
  };

  @TempDir Path folder;

  private final Set<Optimisation> used = EnumSet.noneOf(Optimisation.class);

  private record Way(
      String name,
      Configuration conf,
      Execution execution,
      boolean repartition,
      Set<Optimisation> disabled) {}

  @Test
  void insideTheClient() throws IOException {
    int checked =
        run(
            SEED,
            Integer.getInteger("rdfpath.graphs", 44),
            Execution.AUTO,
            Fixtures.conf(TINY),
            random ->
                List.of(
                    new Way("defaults", Fixtures.conf(), Execution.AUTO, false, Set.of()),
                    new Way("tiny", Fixtures.conf(TINY), Execution.AUTO, false, Set.of()),
                    new Way(
                        "no rules",
                        Fixtures.conf(TINY),
                        Execution.AUTO,
                        false,
                        EnumSet.allOf(Optimisation.class)),
                    new Way(
                        "repartition",
                        Fixtures.conf(TINY),
                        Execution.AUTO,
                        true,
                        someRules(random))));
    assertThat(checked).isGreaterThan(750);
    assertThat(used).containsExactly(Optimisation.values());
  }

  @Test
  void asJobs() throws IOException {
    Configuration split = Fixtures.conf(TINY);
    split.setInt("mapreduce.job.reduces", 3);
    split.setInt("mapreduce.input.fileinputformat.split.maxsize", 500);
    int checked =
        run(
            -SEED,
            Integer.getInteger("rdfpath.jobGraphs", 4),
            Execution.MAPREDUCE,
            split,
            random -> {
              Configuration conf = random.nextBoolean() ? Fixtures.conf(TINY) : Fixtures.conf();
              conf.setInt("mapreduce.job.reduces", 1 + random.nextInt(3));
              conf.setInt(Setting.TASK_ROWS.key(), random.nextBoolean() ? 40 : 1000);
              // With so little room, auto hands over between the client and jobs in mid-query.
              conf.setInt(Setting.CLIENT_BYTES.key(), 2000);
              return List.of(
                  new Way(
                      "jobs",
                      conf,
                      random.nextInt(3) == 0 ? Execution.AUTO : Execution.MAPREDUCE,
                      random.nextInt(4) == 0,
                      someRules(random)));
            });
    assertThat(checked).isGreaterThan(70);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p(*); :p+",
        "(p | ^q)(*); (:p|^:q)+",
        "(p > q)(*); (:p/:q)+",
        "(^p > p)(*); (^:p/:p)+",
        "p(2..3) > ^q; (:p/:p|:p/:p/:p)/^:q",
        "^* > (p | q > v); ^(!:none)/(:p|:q/:v)"
      })
  void endsWhereJenaEnds(String path, String sparqlPath) throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Set<List<RdfTerm>> graph = new RandomCases(seed).graph();
      Graph jena = GraphFactory.createDefaultGraph();
      graph.forEach(
          triple ->
              jena.add(
                  JenaTerms.node(triple.get(0)),
                  JenaTerms.node(triple.get(1)),
                  JenaTerms.node(triple.get(2))));
      // A search never ends at its start.
      String filter = path.contains("(*)") ? "FILTER(?end != :n1)" : "";
      List<RdfTerm> ends = new ArrayList<>();
      QueryExec.graph(jena)
          .query(
              "PREFIX : <http://example.org/> SELECT DISTINCT ?end { :n1 "
                  + sparqlPath
                  + " ?end "
                  + filter
                  + "}")
          .select()
          .forEachRemaining(row -> ends.add(JenaTerms.term(row.get("end"))));
      Configuration conf = Fixtures.conf();
      try (Store store = Fixtures.store(graph, folder, conf, Execution.AUTO)) {
        Plan plan =
            Planner.plan(
                "n1 :: " + path + ".nodes().distinct()", QueryOptions.DEFAULT, store, conf);
        assertThat(
                Fixtures.rows(store, plan, conf, Execution.AUTO).stream()
                    .map(row -> ((Row.OfNode) row).node()))
            .as("seed %d", seed)
            .containsExactlyInAnyOrderElementsOf(ends);
      }
    }
  }

  private static Set<Optimisation> someRules(Random random) {
    return Arrays.stream(Optimisation.values())
        .filter(rule -> random.nextInt(4) == 0)
        .collect(Collectors.toSet());
  }

  private int run(
      long seed,
      int graphs,
      Execution loading,
      Configuration loadConf,
      Function<Random, List<Way>> ways)
      throws IOException {
    Random random = new Random(seed);
    int checked = 0;
    for (int i = 0; i < graphs; i++) {
      long graphSeed = random.nextLong();
      RandomCases cases = new RandomCases(graphSeed);
      Set<List<RdfTerm>> graph = cases.graph();
      List<Way> shared = ways.apply(random);
      try (Store store = Fixtures.store(graph, folder, loadConf, loading)) {
        for (int query = 0; query < QUERIES_PER_GRAPH; query++) {
          Cycles cycles =
              random.nextBoolean()
                  ? Cycles.ALL
                  : Cycles.values()[random.nextInt(Cycles.values().length)];
          Shortest shortest = random.nextInt(3) == 0 ? Shortest.ALL : Shortest.ANY;
          checked +=
              check(
                      store,
                      graph,
                      cases.query(cycles),
                      cycles,
                      shortest,
                      loading == Execution.AUTO ? shared : ways.apply(random),
                      graphSeed)
                  ? 1
                  : 0;
        }
      }
    }
    return checked;
  }

  private boolean check(
      Store store,
      Set<List<RdfTerm>> graph,
      String query,
      Cycles cycles,
      Shortest shortest,
      List<Way> ways,
      long graphSeed) {
    Expected expected;
    try {
      expected = Expected.of(graph, query, cycles, shortest);
    } catch (BruteForce.TooMany e) {
      return false;
    }
    for (Way way : ways) {
      String description =
          query
              + " on graph "
              + graphSeed
              + ", "
              + cycles
              + ", shortest "
              + shortest
              + ", "
              + way.name()
              + " without "
              + way.disabled();
      try {
        Plan plan =
            Planner.plan(
                query,
                new QueryOptions(cycles, shortest, way.repartition(), way.disabled(), false),
                store,
                way.conf());
        used.addAll(plan.optimisations());
        expected.check(Fixtures.rows(store, plan, way.conf(), way.execution()), description);
        Explainer explainer =
            new Explainer(Engine.forQuery(way.conf(), way.execution(), "test", Monitor.SILENT));
        PathQuery.answer(plan, explainer, store, Monitor.SILENT);
        assertThat(explainer.text()).startsWith("Stages:");
      } catch (IOException | RuntimeException e) {
        throw new AssertionError(description, e);
      }
    }
    return true;
  }
}
