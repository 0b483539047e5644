package org.rdfpath.jobs.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.parse.PredicateFilter;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Manifest;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.StoreUpdate;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.term.RdfTerm;

/** A store that is updated at random is, id for id, the one that a fresh load gives. */
@Tag("slow")
class RandomUpdatesTest {
  private static final int SEEDS = Integer.getInteger("rdfpath.seeds", 1);
  private static final int UPDATES = 3;

  @TempDir Path folder;
  private Random random;
  private int nodes;
  private int files;

  @ParameterizedTest
  @CsvSource({"AUTO, 16m, 16", "AUTO, 100, 4", "MAPREDUCE, 16m, 1", "MAPREDUCE, 100, 1"})
  void equalsAFreshLoad(Execution execution, String buffer, int rounds) throws IOException {
    for (int seed = 0; seed < rounds * SEEDS; seed++) {
      random = new Random(31L * seed + (execution + buffer).hashCode());
      nodes = 1 + random.nextInt(60);
      Configuration conf =
          Fixtures.conf(
              "rdfpath.buffer.bytes=" + buffer,
              "rdfpath.page.rows=" + (1 + random.nextInt(12)),
              "rdfpath.file.rows=" + (20 + random.nextInt(60)),
              "rdfpath.task.rows=" + (30 + random.nextInt(60)));
      Set<String> graph = new TreeSet<>(triples(random.nextInt(120)));
      // The first file of any load has the same scope, so these blank nodes keep their names.
      graph.addAll(
          random.nextBoolean()
              ? List.of("_:a <urn:p0> _:b .", "_:a <urn:q> <urn:n1> .")
              : List.of());
      Path store = fresh(graph, conf);
      for (int update = 0; update < UPDATES; update++) {
        update(store, graph, conf, execution);
        assertThat(content(store, conf))
            .as("seed %d, update %d", seed, update)
            .isEqualTo(content(fresh(graph, conf), conf));
      }
    }
  }

  private void update(Path store, Set<String> graph, Configuration conf, Execution execution)
      throws IOException {
    double share = List.of(0.0, 0.05, 0.3, 0.3, 0.9, 1.0).get(random.nextInt(6));
    String predicate = "<urn:p" + random.nextInt(6) + ">";
    List<String> removed = new ArrayList<>(triples(random.nextInt(8)));
    for (String triple : graph) {
      if (!triple.contains("_:") && (random.nextDouble() < share || triple.contains(predicate))) {
        removed.addAll(Collections.nCopies(random.nextInt(9) == 0 ? 2 : 1, triple));
      }
    }
    nodes += random.nextInt(10);
    List<String> added = new ArrayList<>(triples(List.of(0, 3, 20, 150).get(random.nextInt(4))));
    removed.stream().filter(triple -> random.nextInt(10) == 0).forEach(added::add);
    boolean removes = random.nextInt(4) > 0;
    boolean adds = !removes || random.nextInt(4) > 0;

    LoadSummary summary =
        Loader.load(
            new LoadRequest(
                FileSystems.path(store.toString()),
                adds ? List.of(file(added)) : List.of(),
                removes
                    ? new RemovedInput(List.of(file(removed)), List.of(), List.of())
                    : RemovedInput.NONE,
                StoreUpdate.Mode.CHANGE,
                ReadOptions.DEFAULT,
                Map.of(),
                PredicateFilter.ALL,
                execution),
            conf,
            Monitor.SILENT);

    if (removes) {
      assertCounts(summary.removed(), removed, graph::remove);
    }
    if (adds) {
      assertCounts(summary.added(), added, graph::add);
    }
  }

  private static void assertCounts(
      LoadSummary.Share share, List<String> triples, Predicate<String> changes) {
    long changed = triples.stream().filter(changes).count();
    assertThat(List.of(share.triples(), share.idle()))
        .containsExactly(changed, triples.size() - changed);
  }

  private List<String> triples(int count) {
    return Stream.generate(
            () ->
                node() + " <urn:p" + random.nextInt(1 + random.nextInt(6)) + "> " + object() + " .")
        .limit(count)
        .toList();
  }

  /** Low numbers are hubs, and some nodes are predicates too. */
  private String node() {
    return random.nextInt(15) == 0
        ? "<urn:p" + random.nextInt(7) + ">"
        : "<urn:n" + random.nextInt(1 + random.nextInt(nodes)) + ">";
  }

  private String object() {
    int value = random.nextInt(nodes) - 3;
    return switch (random.nextInt(8)) {
      case 0 -> "\"" + value + "\"";
      case 1 -> "\"" + value + ".0\"^^<" + RdfTerm.XSD + "decimal>";
      case 2 -> "\"n" + value + "\"@en";
      case 3 -> "\"é" + value + "\"";
      default -> node();
    };
  }

  private String file(Collection<String> triples) throws IOException {
    return Files.write(folder.resolve(files++ + ".nt"), triples).toString();
  }

  private Path fresh(Set<String> graph, Configuration conf) throws IOException {
    Path store = folder.resolve("store-" + files);
    Loader.load(
        LoadRequest.of(FileSystems.path(store.toString()), List.of(file(graph)), Execution.AUTO),
        conf,
        Monitor.SILENT);
    return store;
  }

  /** All that a store says, however its files are cut. */
  private static List<String> content(Path location, Configuration conf) throws IOException {
    try (Store store = Store.open(FileSystems.path(location.toString()), conf)) {
      assertThat(store.verify()).isEmpty();
      Manifest manifest = store.manifest();
      List<String> lines =
          new ArrayList<>(
              List.of(manifest.numbers() + " numbers", manifest.termBytes() + " bytes"));
      LongStream.range(0, manifest.terms())
          .forEach(id -> lines.add(store.dictionary().term(id).toString()));
      for (Partition partition : manifest.partitions()) {
        EdgeCursor edge = store.adjacency(EdgeIds.of(partition.id(), false)).cursor();
        for (boolean more = edge.seekEdge(0); more; more = edge.next()) {
          lines.add(edge.from() + " " + partition.iri() + " " + edge.to());
        }
      }
      return lines;
    }
  }
}
