package org.rdfpath.jobs.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
import org.rdfpath.jobs.load.table.TableOptions;
import org.rdfpath.store.EdgeCursor;
import org.rdfpath.store.EdgeIds;
import org.rdfpath.store.Partition;
import org.rdfpath.store.Store;
import org.rdfpath.store.StoreUpdate;
import org.rdfpath.store.fs.FileSystems;
import org.rdfpath.store.term.RdfTerm;

/** A store whose tables lose and gain rows at random equals a fresh load of the rows that stay. */
@Tag("slow")
class RandomRowUpdatesTest {
  private static final int SEEDS = Integer.getInteger("rdfpath.seeds", 1);
  private static final int UPDATES = 3;
  private static final String PRICED = "from,to,predicate,cost,tags:string[]";
  private static final String PLAIN = "from,to,predicate";

  @TempDir Path folder;
  private Random random;
  private Configuration conf;
  private boolean undirected;
  private int nodes;
  private int files;

  /** A row with properties counts as often as it is listed, and one without counts once. */
  private record Rows(List<String> priced, Collection<String> plain) {}

  @ParameterizedTest
  @CsvSource({"AUTO, 16m, 16", "AUTO, 100, 4", "MAPREDUCE, 16m, 1", "MAPREDUCE, 100, 1"})
  void equalsAFreshLoad(Execution execution, String buffer, int rounds) throws IOException {
    for (int seed = 0; seed < rounds * SEEDS; seed++) {
      random = new Random(31L * seed + (execution + buffer).hashCode());
      nodes = 2 + random.nextInt(12);
      undirected = seed % 4 == 3;
      conf =
          Fixtures.conf(
              "rdfpath.buffer.bytes=" + buffer,
              "rdfpath.page.rows=" + (1 + random.nextInt(12)),
              "rdfpath.file.rows=" + (20 + random.nextInt(60)),
              "rdfpath.task.rows=" + (60 + random.nextInt(60)));
      Rows rows =
          new Rows(
              some(seed % 8 == 5 ? 0 : 40, this::priced), new TreeSet<>(some(10, this::plain)));
      Path store = fresh(rows);
      for (int update = 0; update < UPDATES; update++) {
        update(store, rows, execution);
        assertThat(content(store))
            .as("seed %d, update %d", seed, update)
            .isEqualTo(content(fresh(rows)));
      }
    }
  }

  private void update(Path store, Rows rows, Execution execution) throws IOException {
    double share = List.of(0.1, 0.3, 0.3, 0.9, 1.0).get(random.nextInt(5));
    nodes += random.nextInt(2);
    Rows removed =
        new Rows(pick(rows.priced(), share, this::priced), pick(rows.plain(), share, this::plain));
    // An edge that only rows with properties give is not removed by a row without them.
    rows.priced().stream()
        .limit(1)
        .forEach(row -> removed.plain().add(row.replaceFirst("(,[^,]*){2}$", "")));
    List<String> addedPriced = some(random.nextInt(3) * 8, this::priced);
    removed.priced().stream()
        .filter(row -> random.nextInt(4) == 0)
        .forEach(
            row ->
                addedPriced.add(
                    row.replaceFirst(",[^,]*(,[^,]*)$", "," + random.nextInt(3) + "$1")));
    Rows added = new Rows(addedPriced, some(random.nextInt(4), this::plain));
    boolean adds = random.nextBoolean();

    Rows before = new Rows(List.copyOf(rows.priced()), List.copyOf(rows.plain()));
    long absent = 0;
    for (String row : removed.priced()) {
      absent += rows.priced().remove(row) ? 0 : edges(row);
    }
    for (String row : removed.plain()) {
      absent +=
          rows.plain().remove(row) || goesWithItsStatements(row, before, rows) ? 0 : edges(row);
    }
    LoadSummary summary = load(store, adds ? tables(added) : List.of(), tables(removed), execution);
    assertThat(summary.removed().idle()).isEqualTo(absent);
    if (adds) {
      rows.priced().addAll(added.priced());
      rows.plain().addAll(added.plain());
    }
  }

  private static boolean goesWithItsStatements(String plain, Rows before, Rows after) {
    Predicate<String> ofEdge = row -> row.startsWith(plain + ",");
    return before.priced().stream().anyMatch(ofEdge) && after.priced().stream().noneMatch(ofEdge);
  }

  private int edges(String row) {
    String[] cells = row.split(",", -1);
    return undirected && !cells[0].equals(cells[1]) ? 2 : 1;
  }

  /** A share of some rows, a few of them twice, and others that may be absent. */
  private List<String> pick(Collection<String> rows, double share, Supplier<String> other) {
    List<String> picked = some(random.nextInt(5), other);
    rows.stream()
        .filter(row -> random.nextDouble() < share)
        .forEach(row -> picked.addAll(Collections.nCopies(random.nextInt(9) == 0 ? 2 : 1, row)));
    Collections.shuffle(picked, random);
    return picked;
  }

  private static List<String> some(int count, Supplier<String> row) {
    return new ArrayList<>(Stream.generate(row).limit(count).toList());
  }

  /** There are few values, so that parallel and identical rows are common. */
  private String priced() {
    return ends()
        + ",road"
        + random.nextInt(2)
        + ","
        + List.of("", "1", "1", "2", "1.0", "n" + nodes).get(random.nextInt(6))
        + ","
        + List.of("", "", "a", "a;b;b").get(random.nextInt(4));
  }

  private String plain() {
    return ends() + ",near";
  }

  /** An undirected row has one spelling, so that rows are equal just if their texts are. */
  private String ends() {
    int from = random.nextInt(1 + random.nextInt(nodes));
    int to = random.nextInt(1 + random.nextInt(nodes));
    return undirected && to < from ? "n" + to + ",n" + from : "n" + from + ",n" + to;
  }

  private List<String> tables(Rows rows) throws IOException {
    return List.of(table(PRICED, rows.priced()), table(PLAIN, rows.plain()));
  }

  private String table(String header, Collection<String> rows) throws IOException {
    return Files.write(
            folder.resolve(files++ + ".csv"),
            Stream.concat(Stream.of(header), rows.stream()).toList())
        .toString();
  }

  private Path fresh(Rows rows) throws IOException {
    Path store = folder.resolve("store-" + files);
    load(store, tables(rows), List.of(), Execution.AUTO);
    return store;
  }

  private LoadSummary load(
      Path store, List<String> added, List<String> removed, Execution execution)
      throws IOException {
    TableOptions none = TableOptions.NONE;
    TableOptions tables =
        new TableOptions(
            added,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            undirected,
            none.text(),
            none.columns());
    return Loader.load(
        new LoadRequest(
            FileSystems.path(store.toString()),
            List.of(),
            new RemovedInput(List.of(), List.of(), removed),
            removed.isEmpty() ? StoreUpdate.Mode.CREATE : StoreUpdate.Mode.CHANGE,
            new ReadOptions(null, null, false, false, tables, Map.of(), false),
            Map.of(),
            PredicateFilter.ALL,
            execution),
        conf,
        Monitor.SILENT);
  }

  /**
   * The number of terms, and all that is said of each subject, without the labels of blank nodes.
   */
  private List<String> content(Path location) throws IOException {
    try (Store store = Store.open(FileSystems.path(location.toString()), conf)) {
      assertThat(store.verify()).isEmpty();
      Map<RdfTerm, String> said = new HashMap<>();
      for (Partition partition : store.manifest().partitions()) {
        EdgeCursor edge = store.adjacency(EdgeIds.of(partition.id(), false)).cursor();
        for (boolean more = edge.seekEdge(0); more; more = edge.next()) {
          said.merge(
              store.dictionary().term(edge.from()),
              " " + partition.iri() + " " + store.dictionary().term(edge.to()),
              String::concat);
        }
      }
      List<String> lines = new ArrayList<>(List.of(store.manifest().terms() + " terms"));
      said.forEach(
          (subject, text) ->
              lines.add((subject.kind() == RdfTerm.Kind.BLANK ? "[]" : subject.value()) + text));
      return lines.stream().sorted().toList();
    }
  }
}
