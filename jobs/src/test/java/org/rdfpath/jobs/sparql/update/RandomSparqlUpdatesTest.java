package org.rdfpath.jobs.sparql.update;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.update.UpdateAction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.change.ChangeSummary;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;
import org.rdfpath.jobs.identity.NodeNames;
import org.rdfpath.jobs.load.LoadRequest;
import org.rdfpath.jobs.load.Loader;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.Quads;
import org.rdfpath.jobs.rdf.JenaTerms;
import org.rdfpath.jobs.sparql.plan.SparqlOptions;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Store;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.graphs.GraphSet;

/**
 * Random requests in turn, against Jena's engine on a dataset in memory. Some are killed: the test
 * goes on with a copy of the store's folder as it was in the middle of the request.
 */
@Tag("slow")
class RandomSparqlUpdatesTest {
  private static final int SEEDS = Integer.getInteger("rdfpath.seeds", 1);

  @TempDir Path folder;
  private Path store;
  private int copies;

  @ParameterizedTest
  @CsvSource({"AUTO, 16m, 10, 6", "AUTO, 100, 2, 4", "MAPREDUCE, 16m, 1, 1"})
  void theStoreHoldsWhatJenaDoes(Execution execution, String buffer, int rounds, int requests)
      throws IOException {
    for (int seed = 0; seed < rounds * SEEDS; seed++) {
      Random random = new Random(31L * seed + (execution + buffer).hashCode());
      Configuration conf =
          Fixtures.conf(
              "rdfpath.buffer.bytes=" + buffer,
              "rdfpath.page.rows=" + (1 + random.nextInt(6)),
              "rdfpath.file.rows=" + (3 + random.nextInt(20)),
              "rdfpath.task.rows=" + (30 + random.nextInt(60)),
              "rdfpath.decode.bytes=" + (random.nextInt(3) == 0 ? "2k" : "16m"));
      boolean union = random.nextBoolean();
      RandomRequests drawn = new RandomRequests(random, union, folder);
      Path data = Files.writeString(folder.resolve("data.nq"), drawn.data(random.nextInt(150)));
      DatasetGraph model = DatasetGraphFactory.create();
      RDFDataMgr.read(model, data.toUri().toString());
      store = folder.resolve("store" + copies++);
      Loader.load(
          LoadRequest.of(location(), List.of(data.toString()), Execution.AUTO),
          conf,
          Monitor.SILENT);
      for (int i = 0; i < requests; i++) {
        RandomRequests.Texts request = drawn.request();
        String when = "seed " + seed + (union ? ", union: " : ", unnamed: ") + request.ours();
        Update update =
            monitor -> {
              try (Engine engine = Engine.forQuery(conf, execution, "test", monitor)) {
                return new SparqlUpdate(engine, SparqlOptions.with(own -> NodeNames.OWN), !union)
                    .run(location(), request.ours(), "urn:base");
              }
            };
        if (random.nextInt(4) == 0) {
          kill(update, random.nextInt(20));
          check(model, conf, "killed, " + when);
        }
        long before = model.stream().count();
        ChangeSummary summary = update.run(Monitor.SILENT);
        UpdateAction.parseExecute(request.jenas(), model);
        // Jena's engine adds quads that RDF does not allow.
        model.stream()
            .filter(quad -> quad.getSubject().isLiteral() || !quad.getPredicate().isURI())
            .toList()
            .forEach(model::delete);
        check(model, conf, when);
        assertThat(summary.added() - summary.removed())
            .as(when)
            .isEqualTo(model.stream().count() - before);
      }
    }
  }

  private interface Update {
    ChangeSummary run(Monitor monitor) throws IOException;
  }

  private org.apache.hadoop.fs.Path location() {
    return FileSystems.path(store.toString());
  }

  /** Runs a request, and goes on with the folder as it was after one of its stages. */
  private void kill(Update update, int lastStage) throws IOException {
    Path copy = folder.resolve("store" + copies++);
    FileUtils.copyDirectory(store.toFile(), copy.toFile());
    update.run(
        new Monitor() {
          private int stages;

          @Override
          public void finished(StageProfile stage) {
            try {
              if (stages++ <= lastStage) {
                FileUtils.deleteDirectory(copy.toFile());
                FileUtils.copyDirectory(store.toFile(), copy.toFile());
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        });
    store = copy;
  }

  private void check(DatasetGraph model, Configuration conf, String when) throws IOException {
    try (Store open = Store.open(location(), conf);
        Engine engine = Engine.forQuery(conf, Execution.AUTO, "test", Monitor.SILENT)) {
      assertThat(open.verify()).as(when).isEmpty();
      engine.use(open);
      DatasetGraph stored = DatasetGraphFactory.create();
      Set<Long> used = new HashSet<>();
      LongFunction<Node> node =
          id -> {
            used.add(id);
            return JenaTerms.node(open.dictionary().term(id));
          };
      for (IdTriple row :
          Flow.from(engine, "", IdTriple.Type.INSTANCE, Quads.scan(open, GraphSet.ALL)).collect()) {
        stored.add(
            row.graph() == GraphSet.UNNAMED ? Quad.defaultGraphIRI : node.apply(row.graph()),
            node.apply(row.from()),
            node.apply(EdgeIds.predicate(row.edge())),
            node.apply(row.to()));
      }
      assertThat(outline(stored)).as(when).containsExactlyInAnyOrderElementsOf(outline(model));
      assertThat(used).as("the terms in use, " + when).hasSize((int) open.manifest().terms());
    }
  }

  /** The quads, with each blank node written as what is said of it and with it. */
  private static List<String> outline(DatasetGraph dataset) {
    Map<Node, List<String>> around = new HashMap<>();
    dataset.stream()
        .forEach(
            quad -> {
              for (Node node : List.of(quad.getSubject(), quad.getObject())) {
                around
                    .computeIfAbsent(node, unused -> new ArrayList<>())
                    .add(text(quad, blank -> blank.equals(node) ? "this" : "other"));
              }
            });
    around.values().forEach(Collections::sort);
    return dataset.stream()
        .map(quad -> text(quad, blank -> "_:" + around.get(blank).hashCode()))
        .toList();
  }

  private static String text(Quad quad, Function<Node, String> blanks) {
    return Stream.of(quad.getSubject(), quad.getPredicate(), quad.getObject(), quad.getGraph())
        .map(
            node ->
                node.isBlank()
                    ? blanks.apply(node)
                    : Quad.isDefaultGraph(node) ? "" : node.toString())
        .collect(joining(" "));
  }
}
