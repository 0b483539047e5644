package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that can be read only once, or that changes while it is read. */
@Timeout(value = 40, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class PipesTest extends LoadingTestBase {
  private static final String A = "<urn:a> <urn:p> <urn:b> .";
  private static final String B = "<urn:b> <urn:p> <urn:c> .";

  private Path pipe(String name, String text) throws Exception {
    return pipe(name, text, () -> {});
  }

  /** A named pipe that gives its text once. {@code first} runs when a reader has opened it. */
  private Path pipe(String name, String text, IORunnable first) throws Exception {
    Path pipe = folder.resolve(name);
    Files.createDirectories(pipe.getParent());
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    IORunnable write =
        () -> {
          try (var out = Files.newBufferedWriter(pipe)) {
            first.run();
            out.write(text);
          }
        };
    Thread writer = new Thread(() -> Uncheck.run(write));
    writer.setDaemon(true);
    writer.start();
    return pipe;
  }

  @Test
  void aParseThatStartsAgainAsAJobSeesAllOfAPipe() throws Exception {
    Path pipe = pipe("p", chain(60_000));
    Outcome outcome =
        Cli.run(
            "query",
            "-Drdfpath.client.bytes=2m",
            "--syntax",
            "nt",
            "--data",
            pipe,
            "* :: *.count()");
    assertThat(outcome.row()).isEqualTo("60000");
  }

  @Test
  void aPipeIsJudgedByItsContent() throws Exception {
    assertThat(loaded(pipe("p", "@prefix : <urn:> . :a :p :b ."))).containsExactly(A);
  }

  @Test
  void aPipeInAFolderIsCopiedToo() throws Exception {
    pipe("in/a.nt", A + "\n<x\n" + B + "\n");
    assertThat(loaded("--on-error", "skip", folder.resolve("in"))).containsExactly(A, B);
    pipe("tables/e.csv", "source,target\na,b\n");
    assertThat(loaded("--edges", folder.resolve("tables"))).hasSize(1);
  }

  @Test
  void onePipeServesTwoOptions() throws Exception {
    Path store = Cli.load(folder, file("a.nt", A));
    Path pipe = pipe("b.nt", B + "\n");
    Cli.run("load", "--store", store, "--append", pipe, "--remove", pipe).succeeded();
    assertThat(Cli.triples(store)).containsExactly(A, B);
  }

  @Test
  void queriesContextsAndHeadersComeFromPipes() throws Exception {
    Outcome outcome =
        Cli.run(
            "query",
            "--file",
            pipe("q", "a :: *(*).count()"),
            "--context",
            "urn:ctx=" + pipe("c", "{\"@context\": {\"@vocab\": \"urn:rdfpath:\"}}"),
            "--data",
            pipe("d", "{\"@context\": \"urn:ctx\", \"@id\": \"urn:rdfpath:b\", \"size\": 1}"),
            "--edges",
            pipe("h", ":START_ID,:END_ID\n") + "," + pipe("r", "a,b\n"));
    assertThat(outcome.row()).isEqualTo("2");
  }

  @Test
  void standardInputHasOneReader() {
    Cli.withInput("a :: p", "query", "--file", "-", "--data", "-").failed(2, "only once");
    Cli.withInput("a :: p", "query", "--file", "-", "--edges", "/dev/stdin").failed(2, "only once");
    Cli.withInput(A, "query", "--data", "-", "--data", "/dev/stdin", "a :: p")
        .failed(2, "only once");
  }

  @Test
  void anEmptyStreamChangesNothingInAnUpdate() throws IOException {
    Path store = Cli.load(folder, file("a.nt", A));
    var before = Cli.names(store);
    assertThat(Cli.withInput("", "load", "--store", store, "--append", "-").succeeded().err())
        .contains("standard input is empty", "loaded 0 triples");
    Cli.withInput("", "load", "--store", store, "--remove", "-").succeeded();
    Cli.withInput("", "load", "--store", store, "--append", "--edges", "-").succeeded();
    assertThat(Cli.triples(store)).containsExactly(A);
    assertThat(Cli.names(store)).isEqualTo(before);
  }

  @Test
  void anEmptyPipeDoesNotReplaceAStore() throws Exception {
    loaded(file("a.nt", A));
    load(pipe("empty.nt", "")).failed(2, "empty.nt is empty");
    assertThat(Cli.triples(folder.resolve("store"))).containsExactly(A);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", A + "\n" + B + "\n", B + "\n", A + "\n<urn:half"})
  void aFileThatChangesDuringTheLoadStopsIt(String later) throws Exception {
    Path file = file("a.nt", A + "\n");
    Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
    Path pipe = pipe("p.nt", B + "\n", () -> Files.writeString(file, later));
    load(pipe, file).failed(1, file + " changed while it was being read");
  }

  @Test
  void aLinkThatLeadsNowhereIsReported() throws IOException {
    file("in/a.nt", A);
    Files.createSymbolicLink(folder.resolve("in/b.nt"), folder.resolve("gone"));
    assertThat(load(folder.resolve("in")).succeeded().err()).contains("leads nowhere", "b.nt");
  }

  @Test
  void aQueryOfFilesTakesTheOptionThatItAdvises() throws IOException {
    Path file = file("a.nt", A + "\n<x\n");
    Cli.run("query", "--data", file, "a :: p").failed(2, "--on-error skip");
    Outcome skipping = Cli.run("query", "--data", file, "--on-error", "skip", "a :: p");
    assertThat(skipping.row()).isEqualTo("a (p) b");
    assertThat(skipping.err()).contains("1 rejected line");
  }

  @Test
  void storedBlankNodesThatAreAppendedAreSaidToBeNew() throws IOException {
    Path store = Cli.load(folder, file("a.ttl", "_:x <urn:p> [] ."));
    String marked =
        Cli.run("sparql", "--store", store, "CONSTRUCT { ?o <urn:q> 1 } { ?s <urn:p> ?o }").row();
    assertThat(Cli.withInput(marked, "load", "--store", store, "--append", "-").succeeded().err())
        .contains("_:b0n0", "new nodes");
    String own = "_:b0 <urn:q> _:b7_y .";
    assertThat(Cli.withInput(own, "load", "--store", store, "--append", "-").succeeded().err())
        .doesNotContain("new nodes");
  }
}
