package org.rdfpath.jobs.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.graph.GraphFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.rules.PathRules;
import org.rdfpath.jobs.plan.Meter;
import org.rdfpath.jobs.plan.Optimization;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.parser.QueryException;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.term.RdfTerm;

/** Random queries over random graphs give what a brute-force evaluator gives, however they run. */
@org.junit.jupiter.api.parallel.Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class RandomQueriesTest {
  private static final long SEED = Long.getLong("rdfpath.seed", 1);

  /** Tiny graphs always fit in a task, so a search runs level by level only without these. */
  private static final Set<String> IN_TASK = Set.of("search-each-start", "search-best-first");

  private static final int GRAPHS = Integer.getInteger("rdfpath.graphs", 54);
  private static final int MAX_TASKS = 100;
  private static final int QUERIES_PER_GRAPH = 35;

  /** Every buffer, page, bound and threshold so small that tiny graphs cross them all. */
  private static final String[] TINY = {
    "rdfpath.page.rows=2",
    "rdfpath.file.rows=5",
    "rdfpath.buffer.bytes=400",
    "rdfpath.pushback.rows=0",
    "rdfpath.backward.rows=0",
    "rdfpath.segment.hops=1",
    "rdfpath.limit.rows=1",
    // A search from the end ignores the rule on cycles, and can then have millions of paths.
    "rdfpath.intermediate.bytes=900k",
    "rdfpath.bitmap.rows=2",
    // A corridor of more than a few edges outgrows this.
    "rdfpath.seek.bytes=1500",
    "rdfpath.search.starts=4"
  };

  @TempDir Path folder;

  /**
   * Apart from the source of graphs and queries, so that a new setting leaves those as they are.
   */
  private final Random settings = new Random(~SEED);

  private final Set<String> used = new HashSet<>();

  private record Way(
      String name,
      Configuration conf,
      Execution execution,
      boolean repartition,
      Set<String> disabled) {

    static Way drawn(RandomSettings settings, Execution execution, Random random) {
      return new Way(
          settings.values().toString(),
          settings.conf(),
          execution,
          random.nextInt(4) == 0,
          someRules(random));
    }

    /** Whether a query stopped as it must at a limit that a tiny graph can reach. */
    boolean isStoppedBy(Exception e) {
      long limit = Setting.INTERMEDIATE_BYTES.in(conf, Long.MAX_VALUE);
      return limit < 1 << 20
          && e instanceof RunFailedException
          && e.getMessage().contains("passed the limit of " + limit + " bytes");
    }
  }

  @Test
  void insideTheClient() throws IOException {
    int checked =
        run(
            SEED,
            GRAPHS,
            Execution.AUTO,
            () -> RandomSettings.insideTheClient(settings),
            random ->
                List.of(
                    new Way("defaults", Fixtures.conf(), Execution.AUTO, false, Set.of()),
                    new Way("tiny", Fixtures.conf(TINY), Execution.AUTO, false, Set.of()),
                    new Way(
                        "by levels",
                        Fixtures.conf(settings.nextBoolean() ? TINY : new String[0]),
                        Execution.AUTO,
                        false,
                        IN_TASK),
                    new Way(
                        "no rules",
                        Fixtures.conf(TINY),
                        Execution.AUTO,
                        false,
                        Set.copyOf(PathRules.ALL.names())),
                    new Way(
                        "repartition",
                        Fixtures.conf(TINY),
                        Execution.AUTO,
                        true,
                        someRules(random)),
                    Way.drawn(RandomSettings.insideTheClient(settings), Execution.AUTO, settings)));
    assertThat(checked).isGreaterThan(GRAPHS * QUERIES_PER_GRAPH * 2 / 3);
    assertThat(used)
        .as("the rules that fired")
        .containsExactlyInAnyOrderElementsOf(PathRules.ALL.names());
  }

  @Test
  void asJobs() throws IOException {
    int checked =
        run(
            -SEED,
            Integer.getInteger("rdfpath.jobGraphs", 5),
            Execution.MAPREDUCE,
            () -> RandomSettings.any(settings),
            random -> {
              Configuration conf = random.nextBoolean() ? Fixtures.conf(TINY) : Fixtures.conf();
              conf.setInt("mapreduce.job.reduces", 1 + random.nextInt(3));
              conf.setInt(Setting.TASK_ROWS.key(), random.nextBoolean() ? 40 : 1000);
              // With so little room, auto hands over between the client and jobs in mid-query.
              conf.setInt(Setting.CLIENT_BYTES.key(), 2000);
              Execution execution = random.nextInt(3) == 0 ? Execution.AUTO : Execution.MAPREDUCE;
              Way fixed =
                  new Way("jobs", conf, execution, random.nextInt(4) == 0, someRules(random));
              return List.of(
                  settings.nextBoolean()
                      ? fixed
                      : Way.drawn(RandomSettings.any(settings), execution, settings));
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
        Plan<Row> plan =
            new PathQuery(store, conf)
                .plan("n1 :: " + path + ".nodes().distinct()", QueryOptions.DEFAULT);
        assertThat(
                Fixtures.rows(store, plan, conf, Execution.AUTO).stream()
                    .map(row -> ((Row.OfNode) row).node()))
            .as("seed %d", seed)
            .containsExactlyInAnyOrderElementsOf(ends);
      }
    }
  }

  private static Set<String> someRules(Random random) {
    return PathRules.ALL.names().stream()
        .filter(rule -> random.nextInt(IN_TASK.contains(rule) ? 2 : 4) == 0)
        .collect(Collectors.toSet());
  }

  private int run(
      long seed,
      int graphs,
      Execution loading,
      Supplier<RandomSettings> loadSettings,
      Function<Random, List<Way>> ways)
      throws IOException {
    Random random = new Random(seed);
    int checked = 0;
    for (int i = 0; i < graphs; i++) {
      long graphSeed = random.nextLong();
      boolean charged = i % 5 % 2 == 1;
      RandomCases cases = new RandomCases(graphSeed, charged);
      Set<List<RdfTerm>> graph = cases.graph();
      RandomConstraints questions = new RandomConstraints(cases, charged, random);
      List<Way> shared = ways.apply(random);
      RandomSettings drawn = loadSettings.get();
      String origin = graphSeed + " loaded with " + drawn.values();
      try (Store store = Fixtures.store(graph, folder, drawn.conf(), loading)) {
        assertThat(store.verify()).as(origin).isEmpty();
        for (int query = 0; query < QUERIES_PER_GRAPH; query++) {
          Cycles cycles =
              random.nextBoolean()
                  ? Cycles.ALL
                  : Cycles.values()[random.nextInt(Cycles.values().length)];
          Shortest shortest =
              random.nextInt(charged ? 3 : 8) == 0
                  ? new Shortest(2 + random.nextInt(3), false)
                  : random.nextInt(3) == 0 ? Shortest.ALL : Shortest.ANY;
          checked +=
              check(
                      store,
                      graph,
                      query % 7 < 5 ? cases.query(cycles) : questions.query(),
                      cycles,
                      shortest,
                      loading == Execution.AUTO ? shared : ways.apply(random),
                      origin)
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
      String origin) {
    Expected expected;
    try {
      expected = Expected.of(graph, query, cycles, shortest);
    } catch (BruteForce.TooMany e) {
      return false;
    } catch (QueryException e) {
      assertThat(e).hasMessageContaining("each hop of a search must take an edge");
      return false;
    }
    for (Way way : ways) {
      String description =
          query
              + " on graph "
              + origin
              + ", "
              + cycles
              + ", shortest "
              + shortest
              + ", "
              + way.name()
              + " without "
              + way.disabled();
      try {
        Plan<Row> plan =
            new PathQuery(store, way.conf())
                .plan(
                    query,
                    new QueryOptions(cycles, shortest, way.repartition(), way.disabled(), false));
        if (way.execution() == Execution.MAPREDUCE && takesTooManyTasks(store, plan, way)) {
          return false;
        }
        List<String> fired = plan.rules().stream().map(Optimization::label).toList();
        assertThat(fired).as(description).noneMatch(way.disabled()::contains);
        used.addAll(fired);
        expected.check(
            settings.nextBoolean()
                ? Fixtures.profiledRows(store, plan, way.conf(), way.execution())
                : Fixtures.rows(store, plan, way.conf(), way.execution()),
            description);
      } catch (IOException | RuntimeException e) {
        if (e instanceof QueryException
            && e.getMessage().contains("only if the query has a single start")) {
          return false;
        } else if (!way.isStoppedBy(e) && !expected.allows(e)) {
          throw new AssertionError(description, e);
        }
      }
    }
    return true;
  }

  /** A task for each record or two, in each level of nested loops, would take minutes as jobs. */
  private static boolean takesTooManyTasks(Store store, Plan<Row> plan, Way way)
      throws IOException {
    long taskRows = Math.max(1, Setting.TASK_ROWS.in(way.conf(), Long.MAX_VALUE));
    AtomicLong tasks = new AtomicLong();
    Monitor monitor =
        new Monitor() {
          @Override
          public void finished(StageProfile stage) {
            tasks.addAndGet(2 + (stage.rowsIn() + stage.rowsOut()) / taskRows);
          }
        };
    try (Engine engine = Engine.forQuery(Fixtures.conf(), Execution.AUTO, "test", monitor)) {
      engine.use(store);
      plan.run(engine, Meter.NONE).collect();
    }
    return tasks.get() > MAX_TASKS;
  }
}
