package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Commands on a file system that fails at seeded points: the result is whole, or the exit is 1 and
 * nothing has changed. {@code -Drdfpath.seeds=N} tries more seeds.
 */
@Tag("slow")
class SeededFaultsTest extends LoadingTestBase {
  private static final int SEEDS = Integer.getInteger("rdfpath.seeds", 2);
  private static final List<String> SMALL_TASKS =
      List.of("-Dmapreduce.job.reduces=2", SPLIT_SIZE + 20_000);

  /** Enough failures in a row to outlast every retry. */
  private static final int OUTAGE = 100;

  private final List<String> first = Graphs.chain(600).sorted().toList();
  private final List<String> both = Graphs.chain(900).sorted().toList();
  private Random random;
  private String scheme;
  private List<String> execution;
  private int injected;

  @ParameterizedTest
  @CsvSource({"file, auto", "file, mapreduce", "object, auto", "object, mapreduce"})
  void theResultIsWholeOrNothingChanges(String where, String mode) throws IOException {
    scheme = where + ":";
    execution = List.of("--execution", mode, "--scratch", scheme + folder.resolve("scratch"));
    Path plain = file("first.nt", String.join("\n", first));
    Path packed = folder.resolve("both.nt.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(String.join("\n", both).getBytes(UTF_8));
    }
    List<String> changed = Graphs.chain(950).skip(200).sorted().toList();
    Path added =
        file(
            "added.nt",
            String.join("\n", changed.stream().filter(triple -> !both.contains(triple)).toList()));
    Path removed = file("removed.nt", chain(200));
    for (int seed = 0; seed < SEEDS * (mode.equals("auto") ? 4 : 1); seed++) {
      random = new Random(31L * seed + (where + mode).hashCode());
      Path store = folder.resolve("store-" + seed);
      load(store, List.of(), first, "--strict", plain);
      load(store, first, both, "--append", packed);
      print(store, both, "export");
      print(store, List.of("898"), "query", "* :: next(3).count()");
      export(store, folder.resolve("out-" + seed));
      load(store, both, changed, "--append", added, "--remove", removed);
    }
    assertThat(injected).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"file, auto", "object, mapreduce"})
  void rowsAreRemovedWholeOrNotAtAll(String where, String mode) throws IOException {
    scheme = where + ":";
    execution = List.of("--execution", mode, "--scratch", scheme + folder.resolve("scratch"));
    Path all = roads("all.csv", 200);
    Path removed = roads("removed.csv", 120);
    Path twin = folder.resolve("twin");
    List<String> before = loadSoundly(twin, "--edges", all);
    List<String> after = loadSoundly(twin, "--remove-edges", removed);
    for (int seed = 0; seed < SEEDS * (mode.equals("auto") ? 4 : 1); seed++) {
      random = new Random(31L * seed + (where + mode).hashCode());
      Path store = folder.resolve("store-" + seed);
      loadSoundly(store, "--edges", all);
      load(store, before, after, "--strict", "--remove-edges", removed);
    }
    assertThat(injected).isPositive();
  }

  private Path roads(String name, int rows) throws IOException {
    return file(
        name,
        IntStream.range(0, rows)
            .mapToObj(i -> i % 30 + "," + i % 50 + "," + i % 7 + "\n")
            .collect(Collectors.joining("", "from,to,km\n", "")));
  }

  private List<String> loadSoundly(Path store, Object... input) {
    sound("load", "--execution=auto", "--store", scheme + store, List.of(input)).succeeded();
    return sound("export", "--store", scheme + store).rows().stream().sorted().toList();
  }

  private void load(
      Path store, List<String> before, List<String> after, String mode, Object... input) {
    Object[] command = {
      "load",
      SMALL_TASKS,
      execution,
      mode,
      "--on-error=skip",
      "--store",
      scheme + store,
      List.of(input)
    };
    Outcome outcome = faulty(before.isEmpty() ? 120 : input.length == 1 ? 200 : 260, command);
    if (outcome.exit() != 0) {
      outcome.failed(1, "injected");
      Outcome export = sound("export", "--store", scheme + store);
      // Only a failure between a commit and its check leaves the new store, and the load says so.
      boolean committed = outcome.err().contains("this load is committed");
      assertThat(export.out().lines().sorted())
          .as(outcome.err())
          .containsExactlyElementsOf(committed ? after : before);
      command[3] = before.isEmpty() ? "--replace" : mode;
      outcome = sound(command).succeeded();
    }
    assertThat(outcome.err()).contains("0 rejects");
    assertThat(sound("export", "--store", scheme + store).rows().stream().sorted())
        .containsExactlyElementsOf(after);
    // An outside reader takes every file that its glob finds.
    Path generation = store.resolve(Cli.names(store).get(Cli.names(store).size() - 1));
    long globbed =
        Cli.walk(generation).stream().filter(file -> file.toString().endsWith(".parquet")).count();
    assertThat(sound("verify", "--store", scheme + store).row())
        .contains(" " + globbed + " data files");
  }

  private void print(Path store, List<String> rows, String... words) {
    Outcome outcome = faulty(40, List.of(words), SMALL_TASKS, execution, "--store", scheme + store);
    if (outcome.exit() == 0) {
      assertThat(outcome.rows().stream().sorted()).containsExactlyElementsOf(rows);
    } else {
      outcome.failed(1, "injected");
    }
  }

  private void export(Path store, Path output) {
    Outcome outcome =
        faulty(
            50,
            "export",
            "-Drdfpath.task.rows=300",
            execution,
            "--store",
            scheme + store,
            "--output",
            scheme + output);
    if (outcome.exit() == 0) {
      assertThat(output.resolve("_SUCCESS")).exists();
      assertThat(Cli.walk(output).stream().flatMap(file -> Cli.text(file).lines()).sorted())
          .containsExactlyElementsOf(both);
    } else {
      outcome.failed(1, "injected");
      assertThat(scheme.equals("file:") ? output : output.resolve("_SUCCESS")).doesNotExist();
    }
  }

  /**
   * Runs a command with a few passing errors, and sometimes an outage, among about so many
   * operations.
   */
  private Outcome faulty(int operations, Object... command) {
    int span = operations * (execution.contains("auto") ? 1 : 4);
    BitSet failing = new BitSet();
    random.ints(3, 0, span).forEach(at -> failing.set(at, at + 1 + random.nextInt(3)));
    if (random.nextInt(4) == 0) {
      int at = random.nextInt(span);
      failing.set(at, at + OUTAGE);
    }
    AtomicInteger count = new AtomicInteger();
    return FaultyFileSystem.run(
        (operation, path) -> {
          if (path.contains(folder.toString()) && failing.get(count.getAndIncrement())) {
            injected++;
            throw new IOException("injected at " + operation + " of " + path);
          }
        },
        command);
  }

  private static Outcome sound(Object... command) {
    return FaultyFileSystem.run((operation, path) -> {}, command);
  }

  @ParameterizedTest
  @CsvSource({
    "auto, read, first.nt",
    "auto, write, .parquet",
    "auto, create, manifest.json",
    "mapreduce, read, first.nt",
    "mapreduce, write, .parquet",
    "mapreduce, list, reports",
    "mapreduce, after rename, .parquet"
  })
  void onePassingErrorFailsNoLoad(String mode, String failing, String ending) throws IOException {
    Path store = folder.resolve("store");
    AtomicBoolean failed = new AtomicBoolean();
    FaultyFileSystem.run(
            (operation, path) -> {
              if (operation.equals(failing) && path.endsWith(ending) && !failed.getAndSet(true)) {
                throw new IOException("injected");
              }
            },
            "load",
            "--execution",
            mode,
            "--store",
            store,
            file("first.nt", String.join("\n", first)))
        .succeeded();
    assertThat(failed).isTrue();
    assertThat(Cli.triples(store)).isEqualTo(first);
  }
}
