package org.rdfpath.jobs.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.ref.QueryEngineRef;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.jobs.plan.PlanText;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.Ast.Select;
import org.rdfpath.jobs.sparql.rules.SparqlRules;
import org.rdfpath.jobs.sparql.syntax.PreparedQuery;
import org.rdfpath.store.Setting;
import org.rdfpath.store.Store;
import org.rdfpath.store.term.RdfTerm;

/**
 * Random SPARQL over random graphs gives what the {@link Reference} gives, however it runs. {@code
 * -Drdfpath.seed} is the first graph's seed; {@code rdfpath.graphs} and {@code rdfpath.jobGraphs}
 * say how many there are.
 */
@org.junit.jupiter.api.parallel.Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class RandomSparqlTest {
  private static final long SEED = Long.getLong("rdfpath.seed", 1);
  private static final int GRAPHS = Integer.getInteger("rdfpath.graphs", 30);
  private static final int QUERIES_PER_GRAPH = 50;

  /** From this seed on, the triples are in named graphs and the queries have GRAPH. */
  private static final long NAMED = 1L << 40;

  /** Every buffer, page and threshold so small that tiny graphs cross them all. */
  private static final String[] TINY = {
    "rdfpath.page.rows=2",
    "rdfpath.file.rows=5",
    "rdfpath.buffer.bytes=4000",
    "rdfpath.limit.rows=1",
    "rdfpath.decode.bytes=200",
    "rdfpath.bitmap.rows=2",
    "rdfpath.seek.bytes=100",
    "rdfpath.range.rows=0",
    "rdfpath.pushback.rows=0",
    "rdfpath.search.starts=4"
  };

  @TempDir Path folder;

  /** For how many plans each rule has fired. */
  private final Map<String, Integer> fired = new TreeMap<>();

  private final List<String> planned = new ArrayList<>();

  private record Case(
      long seed, Select query, List<Map<String, RdfTerm>> expected, boolean departsFromJena) {
    /** What is wrong with an answer, if anything is. */
    Optional<String> fault(String way, List<Map<String, RdfTerm>> actual) {
      boolean right =
          !query.order().isEmpty()
              ? actual.equals(expected)
              : query.limit() < 0 ? counted(actual).equals(counted(expected)) : areSome(actual);
      return right ? Optional.empty() : Optional.of(describe(way, actual));
    }

    /** Under a LIMIT without an order, all solutions are expected, and any of them will do. */
    private boolean areSome(List<Map<String, RdfTerm>> actual) {
      Map<Map<String, RdfTerm>, Long> all = counted(expected);
      return actual.size() == Math.min(query.limit(), expected.size())
          && counted(actual).entrySet().stream()
              .allMatch(row -> row.getValue() <= all.getOrDefault(row.getKey(), 0L));
    }

    String describe(String way, Object outcome) {
      return "%s%n  seed %d, %s%n  expected %.600s%n  but got %.600s%n"
          .formatted(query.text(), seed, way, brief(expected), brief(outcome));
    }

    private static String brief(Object rows) {
      return rows.toString()
          .replaceAll("<http://example.org/(\\w+)>", ":$1")
          .replaceAll("\\^\\^<.*?>", "");
    }

    private static Map<Map<String, RdfTerm>, Long> counted(List<Map<String, RdfTerm>> rows) {
      return rows.stream().collect(Collectors.groupingBy(row -> row, Collectors.counting()));
    }
  }

  private record Way(
      String name,
      Configuration conf,
      Execution execution,
      boolean pairwise,
      Set<String> disabled) {}

  private static Set<String> someRules(Random random) {
    return SparqlRules.ALL.names().stream()
        // Tiny graphs always fit in a task, so the other searches mostly run only without that
        // rule.
        .filter(rule -> random.nextInt(rule.equals("search-each-start") ? 2 : 4) == 0)
        .collect(Collectors.toSet());
  }

  @Test
  void insideTheClient() throws IOException {

    check(SEED, GRAPHS, QUERIES_PER_GRAPH, clientWays());
    // So a new rule needs queries that fire it; RandomQuestions draws them.
    assertThat(SparqlRules.ALL.names())
        .allSatisfy(
            rule -> assertThat(fired.getOrDefault(rule, 0)).as(rule).isGreaterThan(GRAPHS / 2));
  }

  @Test
  void withNamedGraphs() throws IOException {
    check(NAMED + SEED, GRAPHS / 2, QUERIES_PER_GRAPH, clientWays());
    assertThat(
            List.of(
                "find the graphs",
                "keep if the graph",
                "within each graph",
                "within the graph",
                "table of graphs"))
        .allSatisfy(
            step ->
                assertThat(planned.stream().filter(text -> text.contains(step)))
                    .as(step)
                    .hasSizeGreaterThan(GRAPHS / 6));
  }

  private static Function<Random, List<Way>> clientWays() {
    Configuration plain = Fixtures.conf();
    Configuration tiny = Fixtures.conf(TINY);
    return random -> {
      boolean pairwise = random.nextBoolean();
      return List.of(
          new Way("defaults", plain, Execution.AUTO, pairwise, Set.of()),
          new Way(
              "tiny", tiny, Execution.AUTO, !pairwise && random.nextBoolean(), someRules(random)));
    };
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void asJobs(boolean named) throws IOException {
    check(
        named ? 2 * NAMED + SEED : -SEED - 1_000_000,
        Integer.getInteger("rdfpath.jobGraphs", named ? 2 : 5),
        10,
        random -> {
          Configuration conf = random.nextBoolean() ? Fixtures.conf(TINY) : Fixtures.conf();
          conf.setInt("mapreduce.job.reduces", 1 + random.nextInt(3));
          conf.setInt(Setting.TASK_ROWS.key(), random.nextBoolean() ? 40 : 1000);
          // With so little room, auto hands over between the client and jobs in mid-query.
          conf.setInt(Setting.CLIENT_BYTES.key(), 2000);
          Execution execution = random.nextInt(4) == 0 ? Execution.AUTO : Execution.MAPREDUCE;
          return List.of(new Way("jobs", conf, execution, random.nextBoolean(), someRules(random)));
        });
  }

  /** Jena's own evaluator from the leaves up vouches for ours, outside its known faults. */
  @ParameterizedTest
  @ValueSource(longs = {0, NAMED})
  void theReferenceAgreesWithJena(long first) {
    List<String> faults = new ArrayList<>();
    int compared = 0;
    for (long seed = first + SEED; seed < first + SEED + GRAPHS; seed++) {
      DatasetGraph graph = draw(seed).dataset().forJena();
      for (Case one : cases(seed, QUERIES_PER_GRAPH)) {
        if (!one.departsFromJena()) {
          compared++;
          one.fault("Jena", byJena(graph, one.query())).ifPresent(faults::add);
        }
      }
    }
    assertNone(faults);
    assertThat(compared).isGreaterThan(GRAPHS * QUERIES_PER_GRAPH / 2);
  }

  private static List<Map<String, RdfTerm>> byJena(DatasetGraph graph, Select select) {
    Query query = QueryFactory.create("PREFIX : <" + Terms.NAMESPACE + "> " + select.text());
    List<Map<String, RdfTerm>> rows = new ArrayList<>();
    new QueryEngineRef(Algebra.compile(query), graph, ARQ.getContext().copy())
        .getPlan()
        .iterator()
        .forEachRemaining(
            binding ->
                rows.add(
                    select
                        .variables()
                        .filter(name -> binding.contains(name.substring(1)))
                        .collect(
                            Collectors.toMap(
                                name -> name,
                                name -> JenaTerms.term(binding.get(name.substring(1)))))));
    return rows;
  }

  private void check(long first, int graphs, int queries, Function<Random, List<Way>> ways)
      throws IOException {
    List<String> faults = new ArrayList<>();
    int withRows = 0;
    for (long seed = first; seed < first + graphs; seed++) {
      Random random = new Random(seed);
      try (Store store = draw(seed).dataset().load(folder, Fixtures.conf(TINY))) {
        for (Case one : cases(seed, queries)) {
          withRows += one.expected().isEmpty() ? 0 : 1;
          ways.apply(random).forEach(way -> fault(store, one, way).ifPresent(faults::add));
        }
      }
    }
    assertNone(faults);
    assertThat(withRows)
        .as("queries that have solutions")
        .isGreaterThanOrEqualTo(graphs * queries / (first >= NAMED ? 3 : 2));
  }

  private Optional<String> fault(Store store, Case one, Way way) {
    String name =
        way.name() + (way.pairwise() ? ", pairwise" : ", multiway") + ", without " + way.disabled();
    try {
      PreparedQuery prepared = Sparql.parse(one.query().text());
      Plan<Row> plan = Sparql.plan(store, prepared, way.conf(), way.pairwise(), way.disabled());
      PlanText.lines(plan.root()).forEach(line -> planned.add(line.text()));
      plan.rules().forEach(rule -> fired.merge(rule.label(), 1, Integer::sum));
      return one.fault(
          name,
          Sparql.solutions(
              prepared,
              way.disabled().isEmpty()
                  ? Fixtures.rows(store, plan, way.conf(), way.execution())
                  : Fixtures.profiledRows(store, plan, way.conf(), way.execution())));
    } catch (IOException | RuntimeException e) {
      return Optional.of(one.describe(name, e + " at " + e.getStackTrace()[0]));
    }
  }

  /** The shortest failures are the easiest to follow. */
  private static void assertNone(List<String> faults) {
    assertThat(faults.stream().sorted(Comparator.comparing(fault -> fault.indexOf('\n'))).limit(6))
        .as("the shortest of %d faults", faults.size())
        .isEmpty();
  }

  private static RandomSparql draw(long seed) {
    return new RandomSparql(seed, seed >= NAMED);
  }

  private static List<Case> cases(long seed, int count) {
    RandomSparql random = draw(seed);
    RandomDataset graph = random.dataset();
    List<Case> cases = new ArrayList<>();
    while (cases.size() < count) {
      Optional<Case> drawn = answered(seed, random.query(), new Reference(graph));
      // A query without solutions shows few faults, so it gets one more draw.
      if (drawn.filter(one -> !one.expected().isEmpty()).isEmpty()) {
        drawn = answered(seed, random.query(), new Reference(graph));
      }
      drawn.ifPresent(cases::add);
    }
    return cases;
  }

  private static Optional<Case> answered(long seed, Select query, Reference reference) {
    try {
      List<Map<String, RdfTerm>> rows = new ArrayList<>();
      for (Map<String, String> row :
          reference.select(query.order().isEmpty() ? query.unlimited() : query, Map.of())) {
        Map<String, RdfTerm> terms = new TreeMap<>();
        row.forEach((variable, term) -> terms.put(variable, Terms.toRdf(term)));
        rows.add(terms);
      }
      return Optional.of(new Case(seed, query, rows, reference.departsFromJena()));
    } catch (Reference.TooMany e) {
      return Optional.empty();
    }
  }
}
