package org.rdfpath.jobs.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdfpath.jobs.Fixtures;
import org.rdfpath.jobs.dataflow.Flow;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.engine.Execution;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;
import org.rdfpath.jobs.load.build.IdTriple;
import org.rdfpath.jobs.load.build.Quads;
import org.rdfpath.jobs.load.files.ReadOptions;
import org.rdfpath.jobs.load.parse.PredicateFilter;
import org.rdfpath.jobs.load.view.GraphViews;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.StoreUpdate;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.graphs.GraphSet;

/**
 * Appends, removals, and replaced and dropped graphs, in random order, against a set of quads. Some
 * loads are killed: the test goes on with a copy of the folder as it was in the middle of the load.
 */
@Tag("slow")
class RandomGraphUpdatesTest {
  private static final int SEEDS = Integer.getInteger("rdfpath.seeds", 1);
  private static final int UPDATES = 6;
  private static final String UNNAMED = "";

  private record Quad(String triple, String graph) {
    String line() {
      return triple + " " + graph + (graph.isEmpty() ? "." : " .");
    }
  }

  @TempDir Path folder;
  private final Set<Quad> model = new HashSet<>();
  private Random random;
  private Path store;
  private int files;

  @ParameterizedTest
  @CsvSource({"AUTO, 16m, 8", "AUTO, 100, 3", "MAPREDUCE, 16m, 1"})
  void theStoreHoldsWhatTheModelDoes(Execution execution, String buffer, int rounds)
      throws IOException {
    for (int seed = 0; seed < rounds * SEEDS; seed++) {
      random = new Random(31L * seed + (execution + buffer).hashCode());
      Configuration conf =
          Fixtures.conf(
              "rdfpath.buffer.bytes=" + buffer,
              "rdfpath.page.rows=" + (1 + random.nextInt(12)),
              "rdfpath.file.rows=" + (5 + random.nextInt(60)),
              "rdfpath.task.rows=" + (30 + random.nextInt(60)));
      model.clear();
      store = folder.resolve("store" + files++);
      for (int update = 0; update < (execution == Execution.AUTO ? UPDATES : 3); update++) {
        LoadRequest request = request(update == 0, execution);
        if (update > 0 && random.nextInt(3) == 0) {
          kill(request, conf);
          check(conf, "seed " + seed + ", killed update " + update);
        }
        apply(request, Loader.load(at(store, request), conf, Monitor.SILENT));
        check(conf, "seed " + seed + ", update " + update);
      }
    }
  }

  private LoadRequest request(boolean first, Execution execution) throws IOException {
    List<Quad> removed = new ArrayList<>(quads(random.nextInt(6)));
    double share = random.nextDouble();
    model.stream()
        .sorted(Comparator.comparing(Quad::line))
        .filter(quad -> random.nextDouble() < share * share)
        .forEach(removed::add);
    String target = random.nextBoolean() ? graph() : null;
    boolean replaces = target != null && random.nextBoolean();
    List<String> dropped =
        first ? List.of() : Stream.generate(this::graph).limit(random.nextInt(7) / 2).toList();
    return new LoadRequest(
        FileSystems.path(store.toString()),
        List.of(file(quads(List.of(0, 3, 30, 150).get(random.nextInt(4))))),
        first || random.nextBoolean()
            ? RemovedInput.NONE
            : new RemovedInput(List.of(file(removed)), List.of(), List.of()),
        StoreUpdate.Mode.APPEND,
        ReadOptions.DEFAULT,
        Map.of(),
        PredicateFilter.ALL,
        execution,
        new GraphRequest(target, replaces, dropped, random.nextInt(6) == 0));
  }

  private static LoadRequest at(Path place, LoadRequest load) {
    return new LoadRequest(
        FileSystems.path(place.toString()),
        load.inputs(),
        load.removals(),
        load.mode(),
        load.reading(),
        load.prefixes(),
        load.predicates(),
        load.execution(),
        load.graphs());
  }

  /** Does to the model what the load should have done, and checks the load's counts. */
  private void apply(LoadRequest request, LoadSummary summary) throws IOException {
    GraphRequest graphs = request.graphs();
    boolean hadGraphs = model.stream().anyMatch(quad -> !quad.graph().isEmpty());
    int before = model.size();
    model.removeIf(
        quad ->
            graphs.dropped().contains(quad.graph())
                || (graphs.replaces() && quad.graph().equals(graphs.target())));
    assertThat(summary.emptied()).isEqualTo(before - model.size());
    before = model.size();
    for (Quad gone : read(request.removals().triples())) {
      String graph =
          graphs.merges() || !hadGraphs || gone.graph().isEmpty() ? graphs.target() : gone.graph();
      model.removeIf(
          quad ->
              quad.triple().equals(gone.triple()) && (graph == null || graph.equals(quad.graph())));
    }
    assertThat(summary.removed().triples()).isEqualTo(before - model.size());
    before = model.size();
    for (Quad quad : read(request.inputs())) {
      boolean own = !graphs.merges() && !quad.graph().isEmpty();
      model.add(
          own
              ? quad
              : new Quad(quad.triple(), Objects.requireNonNullElse(graphs.target(), UNNAMED)));
    }
    assertThat(summary.added().triples()).isEqualTo(model.size() - before);
  }

  /** Runs a load, and goes on with the folder as it was after one of the load's stages. */
  private void kill(LoadRequest request, Configuration conf) throws IOException {
    Path copy = folder.resolve("store" + files++);
    FileUtils.copyDirectory(store.toFile(), copy.toFile());
    int last = random.nextInt(14);
    Loader.load(
        request,
        conf,
        new Monitor() {
          private int stages;

          @Override
          public void finished(StageProfile stage) {
            try {
              if (stages++ <= last) {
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

  private void check(Configuration conf, String when) throws IOException {
    try (Store open = Store.open(FileSystems.path(store.toString()), conf);
        Engine engine = Engine.forQuery(conf, Execution.AUTO, "test", Monitor.SILENT)) {
      assertThat(open.verify()).as(when).isEmpty();
      engine.use(open);
      List<IdTriple> rows =
          Flow.from(engine, "", IdTriple.Type.INSTANCE, Quads.scan(open, GraphSet.ALL)).collect();
      assertThat(rows.stream().map(row -> new Quad(triple(open, row), name(open, row.graph()))))
          .as(when)
          .containsExactlyInAnyOrderElementsOf(model);
      assertThat(LongStream.range(0, open.manifest().terms()).mapToObj(id -> name(open, id)))
          .as(when)
          .containsExactlyInAnyOrderElementsOf(
              model.stream()
                  .flatMap(quad -> Stream.of((quad.triple() + " " + quad.graph()).split(" ")))
                  .collect(Collectors.toSet()));
      assertThat(open.manifest().format())
          .isEqualTo(model.stream().allMatch(quad -> quad.graph().isEmpty()) ? 1 : 2);
      checkView(
          open,
          engine,
          rows.stream()
              .map(IdTriple::graph)
              .distinct()
              .filter(graph -> random.nextBoolean())
              .toList(),
          when);
    }
  }

  private void checkView(Store whole, Engine engine, List<Long> graphs, String when)
      throws IOException {
    Set<String> names = graphs.stream().map(id -> name(whole, id)).collect(Collectors.toSet());
    Store view = GraphViews.use(engine, whole, GraphSet.of(graphs), GraphSet.NONE);
    for (boolean backward : List.of(false, true)) {
      List<IdTriple> rows = new ArrayList<>();
      for (Partition partition : whole.manifest().partitions()) {
        long edge = EdgeIds.of(partition.id(), backward);
        EdgeCursor cursor = view.adjacency(edge).cursor();
        for (boolean more = cursor.seek(0); more; more = cursor.next()) {
          rows.add(new IdTriple(edge, cursor.from(), cursor.to()));
        }
      }
      assertThat(rows).isSortedAccordingTo(IdTriple.Type.INSTANCE);
      assertThat(rows.stream().map(row -> triple(whole, backward ? row.reversed() : row)))
          .as(when + ", view of " + names)
          .containsExactlyInAnyOrderElementsOf(
              model.stream()
                  .filter(quad -> names.contains(quad.graph()))
                  .map(Quad::triple)
                  .distinct()
                  .toList());
    }
  }

  private static String triple(Store open, IdTriple row) {
    return name(open, row.from())
        + " "
        + name(open, EdgeIds.predicate(row.edge()))
        + " "
        + name(open, row.to());
  }

  private static String name(Store open, long id) {
    return id == GraphSet.UNNAMED ? UNNAMED : open.dictionary().term(id).toString();
  }

  private List<Quad> quads(int count) {
    double named = random.nextInt(3) / 2.0;
    return Stream.generate(
            () ->
                new Quad(
                    node()
                        + " <urn:p"
                        + random.nextInt(4)
                        + "> "
                        + (random.nextInt(4) == 0 ? "\"" + random.nextInt(9) + "\"" : node()),
                    random.nextDouble() < named ? graph() : UNNAMED))
        .limit(count)
        .toList();
  }

  /** Some graphs' names are nodes too. */
  private String graph() {
    return random.nextInt(4) == 0
        ? "<urn:n" + random.nextInt(2) + ">"
        : "<urn:g" + random.nextInt(3) + ">";
  }

  private String node() {
    return "<urn:n" + random.nextInt(1 + random.nextInt(12)) + ">";
  }

  private String file(List<Quad> quads) throws IOException {
    return Files.write(folder.resolve(files++ + ".nq"), quads.stream().map(Quad::line).toList())
        .toString();
  }

  private static List<Quad> read(List<String> paths) throws IOException {
    List<String> lines = paths.isEmpty() ? List.of() : Files.readAllLines(Path.of(paths.get(0)));
    return lines.stream()
        .map(line -> line.split(" "))
        .map(
            terms ->
                new Quad(
                    String.join(" ", Arrays.copyOf(terms, 3)),
                    terms.length == 5 ? terms[3] : UNNAMED))
        .toList();
  }
}
