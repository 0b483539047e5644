package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.store.term.RdfTerm;

/** A load takes all of its input, or changes nothing. */
@Tag("slow")
class UnreadInputTest extends LoadingTestBase {
  private static final int TRIPLES = 3000;

  @ParameterizedTest
  @ValueSource(strings = {"nt", "nt.gz", "nt.bz2", "ttl", "rdf", "rdf.gz", "avro"})
  void aFailedReadIsNeitherDamageNorABadLineNorTheEnd(String ending) throws IOException {
    Path input = input(ending);
    for (int sound : List.of(0, 1, 2)) {
      for (IOException failure :
          List.of(new IOException("injected"), new EOFException("injected"))) {
        AtomicInteger reads = new AtomicInteger();
        Outcome outcome =
            FaultyFileSystem.run(
                (operation, path) -> {
                  if (operation.equals("read")
                      && path.endsWith(input.toString())
                      && reads.getAndIncrement() >= sound) {
                    throw failure;
                  }
                },
                "load",
                "--execution",
                "auto",
                "--on-error",
                "skip",
                "--store",
                store(),
                input);
        outcome.failed(1, "cannot read " + input, "injected");
        assertThat(store()).doesNotExist();
      }
    }
  }

  @Test
  void aFileThatShrinksWhileItIsLoadedFailsTheLoad() throws IOException {
    Path input = input("nt");
    FaultyFileSystem.run(
            (operation, path) -> {
              if (operation.equals("open") && path.endsWith(input.toString())) {
                Files.writeString(input, chain(10));
              }
            },
            "load",
            "--store",
            store(),
            input)
        .failed(1, "it ends after");
  }

  @Test
  void aStopFromAnAttemptThatDidNotCountLosesNothing() throws IOException {
    Path input = input("nt");
    AtomicInteger stops = new AtomicInteger();
    FaultyFileSystem.run(
            (operation, path) -> {
              if (operation.equals("list") && path.endsWith("/_work/stage-1")) {
                Files.createDirectories(Path.of(path.replaceFirst("^file:", ""), "0"));
                stops.incrementAndGet();
              }
            },
            "load",
            SPLIT_SIZE + 50_000,
            "--store",
            store(),
            input)
        .succeeded();
    assertThat(stops).hasPositiveValue();
    assertThat(Cli.triples(store())).hasSize(TRIPLES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--replace", "--append"})
  void aLoadThatRejectsEverythingChangesNothing(String mode) throws IOException {
    List<String> before = loaded(file("good.nt", chain(3)));
    List<Path> files = Cli.walk(store());
    for (String name : List.of("bad.nt", "bad.ttl", "bad.rdf")) {
      Cli.run("load", mode, "--on-error", "skip", "--store", store(), file(name, "\nnonsense\n"))
          .failed(2, "all of the input was rejected", name + ", line 2");
      assertThat(Cli.walk(store())).isEqualTo(files);
    }
    assertThat(Cli.triples(store())).isEqualTo(before);
    assertThat(loaded("--on-error", "skip", file("empty.nt", "# nothing\n"))).isEmpty();
  }

  private Path store() {
    return folder.resolve("store");
  }

  private Path input(String ending) throws IOException {
    Random random = new Random(1);
    boolean xml = ending.startsWith("rdf");
    String triple =
        xml
            ? "<r:Description r:about='http://e/%x'><p>1</p></r:Description>\n"
            : "<http://e/%x> <http://e/p> \"1\" .\n";
    String text = random.longs(TRIPLES).mapToObj(triple::formatted).collect(joining());
    if (ending.equals("avro")) {
      Path source = Cli.load(folder, file("source.nt", text));
      Path export = folder.resolve("export");
      Cli.run("export", "--store", source, "--format", "avro", "--output", export).succeeded();
      return export.resolve("part-00000.avro");
    }
    Path input = folder.resolve("input." + ending);
    try (OutputStream file = Files.newOutputStream(input);
        OutputStream out =
            ending.endsWith("gz")
                ? new GZIPOutputStream(file)
                : ending.endsWith("bz2") ? new BZip2CompressorOutputStream(file) : file) {
      String root = "<r:RDF xmlns:r='" + RdfTerm.RDF + "' xmlns='http://e/'>";
      out.write((xml ? root + text + "</r:RDF>" : text).getBytes(UTF_8));
    }
    return input;
  }
}
