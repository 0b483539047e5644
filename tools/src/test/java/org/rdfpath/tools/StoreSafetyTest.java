package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A load is all or nothing, and damage is never a wrong answer. */
@Tag("slow")
class StoreSafetyTest {
  private static final String OLD = Graphs.triple("a", "p", "old");
  private static final String NEW = Graphs.triple("a", "p", "new");
  private static final String RIVAL = Graphs.triple("a", "p", "rival");

  @TempDir Path folder;

  private Path input(String triple) throws IOException {
    return Graphs.write(folder.resolve(triple.hashCode() + ".nt"), Stream.of(triple));
  }

  private List<Object> load(Path store, String mode, String triple) throws IOException {
    return List.of("load", "--execution", "auto", "--store", store, mode, input(triple));
  }

  /** Runs {@code action} at the nth operation on a store outside its data files' bytes. */
  private static FaultyFileSystem.Hook atOperation(
      AtomicInteger countdown, boolean andAllLater, FaultyFileSystem.Hook action) {
    return (operation, path) -> {
      if (path.contains("store-") && !(operation.equals("write") && path.endsWith(".parquet"))) {
        int left = countdown.getAndDecrement();
        if (left == 0 || (left < 0 && andAllLater)) {
          action.on(operation, path);
        }
      }
    };
  }

  @ParameterizedTest
  @CsvSource({"--replace, true", "--append, true", "--strict, false"})
  void crashingAtEachOperationLeavesTheOldStoreOrTheNew(String mode, boolean exists)
      throws IOException {
    List<String> wanted = mode.equals("--append") ? List.of(NEW, OLD) : List.of(NEW);
    Set<Boolean> outcomes = new HashSet<>();
    for (int nth = 0; ; nth++) {
      Path store = exists ? Cli.load(folder, input(OLD)) : folder.resolve("store-" + nth);
      AtomicInteger countdown = new AtomicInteger(nth);
      Outcome load =
          FaultyFileSystem.run(
              atOperation(
                  countdown,
                  true,
                  (operation, path) -> {
                    throw new IOException("injected at " + operation);
                  }),
              load(store, mode, NEW).toArray());
      Outcome export = Cli.run("export", "--store", store);
      boolean isNew = export.out().lines().sorted().toList().equals(wanted);
      outcomes.add(isNew);
      if (!isNew) {
        load.failed(1, "injected");
        assertThat(export.out()).as(export.err()).isEqualTo(exists ? OLD + "\n" : "");
      }
      Cli.run(load(store, isNew || exists ? "--replace" : "--strict", RIVAL)).succeeded();
      assertThat(Cli.triples(store)).containsExactly(RIVAL);
      assertThat(Cli.names(store)).hasSize(1);
      if (countdown.get() >= 0) {
        assertThat(nth).isGreaterThan(30);
        break;
      }
    }
    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }

  @Test
  void ofTwoLoadsNoneIsSilentlyLost() throws IOException {
    AtomicInteger countdown = new AtomicInteger(-1);
    for (int nth = 0; countdown.get() < 0; nth++) {
      Path store = Cli.load(folder, input(OLD));
      countdown.set(nth);
      List<Outcome> rival = new ArrayList<>();
      Outcome first =
          FaultyFileSystem.run(
              atOperation(
                  countdown,
                  false,
                  (operation, path) -> rival.add(Cli.run(load(store, "--append", RIVAL)))),
              load(store, "--append", NEW).toArray());
      List<String> triples = Cli.triples(store);
      assertThat(triples).contains(OLD);
      assertThat(first.exit() != 0 || triples.contains(NEW)).as("at operation %d", nth).isTrue();
      assertThat(rival).allMatch(outcome -> outcome.exit() != 0 || triples.contains(RIVAL));
      if (first.exit() != 0) {
        first.failed(1, "another load");
        rival.get(0).succeeded();
      }
    }
  }

  @Test
  void loadsInParallelKeepWhatTheyReport() throws IOException {
    for (int round = 0; round < 15; round++) {
      Path store = Cli.load(folder, input(OLD));
      Map<String, CompletableFuture<Outcome>> loads = new HashMap<>();
      for (String triple : List.of(NEW, RIVAL, Graphs.triple("a", "p", "third"))) {
        List<Object> command = load(store, "--append", triple);
        loads.put(
            triple,
            CompletableFuture.supplyAsync(
                () -> Cli.run(command), task -> new Thread(task).start()));
      }
      List<String> reported =
          loads.keySet().stream().filter(triple -> loads.get(triple).join().exit() == 0).toList();
      assertThat(Cli.triples(store))
          .contains(OLD)
          .containsAll(reported.isEmpty() ? List.of(OLD) : reported);
    }
  }

  @Test
  void aQueryDuringAReplaceGivesOneAnswerOrAClearError() throws IOException {
    Set<String> seen = new HashSet<>();
    AtomicInteger countdown = new AtomicInteger(-1);
    for (int nth = 0; countdown.get() < 0; nth++) {
      Path store = Cli.load(folder, input(OLD));
      countdown.set(nth);
      Outcome query =
          FaultyFileSystem.run(
              atOperation(
                  countdown, false, (operation, path) -> Cli.run(load(store, "--replace", NEW))),
              "query",
              "--store",
              store,
              "a :: p.nodes()");
      seen.add(
          query.exit() == 1 && query.err().contains("replaced the store") ? "error" : query.row());
    }
    assertThat(seen).containsExactlyInAnyOrder("old", "new", "error");
  }

  @Test
  void replaceDeletesOnlyWhatTheStoreOwns() throws IOException {
    Path other = Graphs.write(folder.resolve("other/manifest.json"), Stream.of("{}")).getParent();
    Cli.run(load(other, "--replace", NEW)).failed(2, "is not a store");
    Cli.run(load(other.resolve("manifest.json"), "--replace", NEW)).failed(2, "is not a store");
    assertThat(Cli.names(other)).containsExactly("manifest.json");

    Path store = Cli.load(folder, input(OLD));
    Cli.run(load(store, "--strict", NEW)).failed(2, "--replace or --append");
    Path generation = store.resolve(Cli.names(store).get(0));
    List<Path> mine =
        List.of(
            store.resolve("notes.txt"),
            generation.resolve("notes.txt"),
            generation.resolve("dictionary/part-00000.parquet"));
    for (Path file : mine) {
      Files.writeString(file, "mine");
    }
    Cli.run(load(store, "--replace", NEW)).succeeded();
    assertThat(mine).allMatch(Files::exists);
    assertThat(Cli.walk(generation)).hasSize(3);
    assertThat(Cli.triples(store)).containsExactly(NEW);
  }

  @Test
  void appendGivesTheSameGraphAsOneLoad() throws IOException {
    Path blanks =
        Files.writeString(
            folder.resolve("blanks.ttl"),
            "PREFIX z: <http://z/> [] z:p _:x, 0.5 . _:x z:p <http://example.org/Chris> .");
    Path store = Cli.load(folder, blanks, Cli.PEOPLE);
    Cli.run(
            "load",
            "--append",
            "--execution=mapreduce",
            "-Dmapreduce.job.reduces=3",
            "--store",
            store,
            Cli.FRIENDS,
            Files.copy(blanks, folder.resolve("more.ttl")))
        .succeeded();
    assertThat(Cli.triples(store))
        .isEqualTo(
            Cli.triples(
                Cli.load(folder, blanks, Cli.PEOPLE, Cli.FRIENDS, folder.resolve("more.ttl"))));
    assertThat(Cli.query(store, "* :: z:p.count()").row()).isEqualTo("6");
  }

  @Test
  void damageIsNamedAndNeverAWrongAnswer() throws IOException {
    Path store = Cli.load(folder, Graphs.write(folder.resolve("chain.nt"), Graphs.chain(20)));
    String query = "* [^next] :: next";
    List<String> right = Cli.query(store, query).rows();
    for (Path file :
        Cli.walk(store).stream()
            .filter(path -> path.toString().matches(".*\\.(parquet|json)"))
            .toList()) {
      byte[] whole = Files.readAllBytes(file);
      List<byte[]> damaged =
          new ArrayList<>(List.of(new byte[0], Arrays.copyOf(whole, whole.length - 1)));
      for (int at = 0; at < whole.length; at += at < 60 ? 1 : 41) {
        damaged.add(whole.clone());
        damaged.get(damaged.size() - 1)[at] ^= (byte) (1 << at % 8);
      }
      for (byte[] bytes : damaged) {
        Files.write(file, bytes);
        Outcome outcome = Cli.query(store, query);
        assertThat(
                outcome.exit() == 0
                    ? outcome.rows().equals(right)
                    : outcome.err().contains(file.toString()))
            .as("%s: %s", file, outcome)
            .isTrue();
        assertThat(Cli.run("verify", "--store", store).err()).contains(file.toString());
      }
      Files.delete(file);
      Cli.query(store, "--execution", "mapreduce", query).failed(1, file.toString(), "missing");
      Cli.run("verify", "--store", store).failed(1, file.toString(), "missing");
      Files.write(file, whole);
    }
    Cli.run("verify", "--store", store).succeeded();
  }

  @Test
  void aNewerFormatIsRefusedByVersion() throws IOException {
    Path store = Cli.load(folder, input(OLD));
    Path manifest = store.resolve(Cli.names(store).get(0)).resolve("manifest.json");
    Files.writeString(
        manifest, Files.readString(manifest).replace("\"format\": 1", "\"format\": 3"));
    Cli.query(store, "a :: p").failed(2, "format version 3", "up to version 2");
    Cli.run(load(store, "--replace", NEW)).failed(2, "format version 3");
  }

  @Test
  void aStoreOfFormatOneOpensWhole() {
    Path fixture = Cli.ROOT.resolve("tools/src/test/resources/store-format-1");
    Cli.run("verify", "--store", fixture).succeeded();
    assertThat(Cli.triples(fixture)).isEqualTo(Cli.triples(Cli.load(folder, Cli.PEOPLE)));
    assertThat(Cli.query(fixture, "Simon :: ^knows(*) > age [min(26)].sum()").row())
        .isEqualTo("57");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/work", "job.xml", "/_temporary/", "part-0.avro", "part-00000.avro", "/0-0"})
  void aFullDiskGivesItsCauseAndNoOutput(String fileName) throws IOException {
    Path store = Cli.load(folder, Cli.FRIENDS);
    Path room = Files.createDirectory(folder.resolve("room"));
    FaultyFileSystem.run(
            (operation, path) -> {
              // The one rename here is the commit of a task's file.
              boolean commit = operation.equals("rename") && path.contains(fileName);
              if (commit
                  || (operation.equals("write")
                      && path.substring(path.lastIndexOf('/')).contains(fileName))) {
                throw new IOException("No space left on device");
              }
            },
            "query",
            "--store",
            store,
            "--execution",
            "mapreduce",
            "--scratch",
            room,
            "--output",
            room.resolve("out"),
            "Chris :: knows(2..3) > age")
        .failed(1, "No space left on device");
    assertThat(room).isEmptyDirectory();
  }
}
