package org.rdfpath.jobs.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.graph.Cycles;
import org.rdfpath.jobs.graph.Shortest;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.load.LoadRequest;
import org.rdfpath.jobs.load.Loader;
import org.rdfpath.jobs.load.view.GraphChoice;
import org.rdfpath.jobs.path.plan.QueryOptions;
import org.rdfpath.jobs.path.rules.PathRules;
import org.rdfpath.jobs.plan.Plan;
import org.rdfpath.parser.QueryException;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.term.RdfTerm;

/**
 * Random queries of some graphs of a store give what a store of those graphs alone gives. The other
 * graphs share nodes, predicates and triples with them, and some predicates are in those only.
 */
@Tag("slow")
class RandomViewQueriesTest {
  private static final long SEED = Long.getLong("rdfpath.seed", 1);
  private static final int GRAPHS = Integer.getInteger("rdfpath.graphs", 12);
  private static final int QUERIES_PER_GRAPH = 25;

  @TempDir Path folder;

  @Test
  void aViewAnswersAsItsGraphsAlone() throws IOException {
    Random random = new Random(SEED);
    int checked = 0;
    for (int i = 0; i < GRAPHS; i++) {
      RandomCases cases = new RandomCases(random.nextLong(), i % 3 == 2);
      Set<List<RdfTerm>> all = cases.graph();
      RdfTerm absent = List.copyOf(all).get(random.nextInt(all.size())).get(1);
      Set<List<RdfTerm>> chosen = new LinkedHashSet<>();
      List<String> lines = new ArrayList<>();
      for (List<RdfTerm> triple : all) {
        // A statement of an edge's properties is chosen whole.
        boolean in =
            i % 3 == 2 || (random.nextInt(5) > 0 && (i % 3 == 0 || !triple.get(1).equals(absent)));
        for (String graph :
            List.of(
                in ? "<urn:g" + random.nextInt(2) + ">" : "",
                in ? "<urn:g1>" : "<urn:g2>",
                "<urn:g2>")) {
          lines.add(triple.get(0) + " " + triple.get(1) + " " + triple.get(2) + " " + graph + " .");
        }
        if (in) {
          chosen.add(triple);
        }
      }
      checked += check(load(lines), chosen, cases, random);
    }
    assertThat(checked).isGreaterThan(GRAPHS * QUERIES_PER_GRAPH / 2);
  }

  private int check(Store whole, Set<List<RdfTerm>> chosen, RandomCases cases, Random random)
      throws IOException {
    Configuration conf = Fixtures.conf();
    int checked = 0;
    try (whole;
        Engine engine = Engine.forQuery(conf, Execution.AUTO, "test", Monitor.SILENT)) {
      Store view = new GraphChoice(List.of("g0", "g1"), false).use(engine, whole);
      for (int i = 0; i < QUERIES_PER_GRAPH; i++) {
        Cycles cycles =
            random.nextBoolean()
                ? Cycles.ALL
                : Cycles.values()[random.nextInt(Cycles.values().length)];
        String query = cases.query(cycles);
        Set<String> disabled =
            PathRules.ALL.names().stream()
                .filter(rule -> random.nextInt(4) == 0)
                .collect(Collectors.toSet());
        Expected expected;
        try {
          expected = Expected.of(chosen, query, cycles, Shortest.ANY);
        } catch (BruteForce.TooMany | QueryException e) {
          continue;
        }
        try {
          Plan<Row> plan =
              new PathQuery(view, conf)
                  .plan(query, new QueryOptions(cycles, Shortest.ANY, false, disabled, false));
          expected.check(
              Fixtures.profiledRows(view, plan, conf, Execution.AUTO),
              query + " without " + disabled + " on " + chosen);
          checked++;
        } catch (RuntimeException e) {
          if (!expected.allows(e)
              && !String.valueOf(e.getMessage()).contains("only if the query has a single start")) {
            throw new AssertionError(query + " without " + disabled, e);
          }
        }
      }
    }
    return checked;
  }

  private Store load(List<String> lines) throws IOException {
    Path home = Files.createTempDirectory(folder, "graph");
    LoadRequest request =
        LoadRequest.of(
            FileSystems.path(home.resolve("store").toString()),
            List.of(Files.write(home.resolve("graph.nq"), lines).toString()),
            Execution.AUTO);
    Configuration conf = Fixtures.conf("rdfpath.page.rows=3", "rdfpath.file.rows=7");
    Loader.load(request, conf, Monitor.SILENT);
    return Store.open(request.store(), conf);
  }
}
