package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.store.term.RdfTerm;

/** Input as it is really published: split, compressed, oddly encoded and slightly wrong. */
@Tag("slow")
class LoadFaultsTest extends LoadingTestBase {
  private static final String TWO =
      "<http://e/a> <http://e/p> \"Köln\" .\n<http://e/b> <http://e/p> \"x\" .\n";

  private static byte[] compressed(String kind, String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String member : members) {
      try (OutputStream out =
          kind.equals("gz")
              ? new GZIPOutputStream(bytes)
              : new BZip2CompressorOutputStream(bytes, 1)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void blankNodesJoinWithinAFileAndNeverAcrossFiles() throws IOException {
    Path input =
        file(
            "one.nt",
            "<http://e/a> <http://e/p> _:x .\n" + chain(50) + "_:x\t<http://e/q> <http://e/b> .\n");
    Path store =
        Cli.load(
            folder,
            "--execution",
            "mapreduce",
            SPLIT_SIZE + 500,
            input,
            Files.copy(input, folder.resolve("two.nt")));
    assertThat(Cli.query(store, "a :: p > q").rows())
        .containsExactly("a (p) _:b0_x (q) b", "a (p) _:b1_x (q) b");
    Cli.run("load", "--append", "--store", store, input).succeeded();
    assertThat(Cli.query(store, "a :: p > q.count()").row()).isEqualTo("3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\n\r\n# note\n"})
  void everyLineIsReadOnceWhereverTheSplitsFall(String lineBreak) throws IOException {
    Path input = file("lines.nt", "\uFEFF" + Graphs.chain(6).collect(joining(lineBreak)));
    for (int size = 1; size < 130; size += size < 50 || size > 58 ? 13 : 1) {
      assertThat(load(SPLIT_SIZE + size, input).succeeded().err())
          .as("splits of %d", size)
          .contains("loaded 6 triples", "0 duplicates");
    }
  }

  @ParameterizedTest
  @CsvSource({"gz, 50000", "bz2, 9000", "bz2, 50000", "bz2, 100000000"})
  void concatenatedArchivesLoadWholeAndDamagedOnesNotAtAll(String kind, int splitSize)
      throws IOException {
    String text = chain(9000);
    byte[] archive = compressed(kind, text.substring(0, 250_001), "", text.substring(250_001));
    assertThat(load(SPLIT_SIZE + splitSize, file("all.nt." + kind, archive)).succeeded().err())
        .contains("loaded 9000 triples", "0 duplicates");
    for (int kept : new int[] {archive.length - 1, archive.length - 10, archive.length / 2, 12}) {
      load(
              SPLIT_SIZE + splitSize,
              "--on-error",
              "skip",
              file("cut.nt." + kind, Arrays.copyOf(archive, kept)))
          .failed(2, "cut.nt." + kind, "archive is");
    }
    archive[5 + (kind.equals("gz") ? 500 : 0)] ^= 4;
    load(SPLIT_SIZE + splitSize, "--on-error", "skip", file("flipped.nt." + kind, archive))
        .failed(2, "flipped.nt." + kind);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nt", "nq", "ttl", "trig"})
  void encodingsLoadOrAreNamed(String ending) throws IOException {
    for (Charset marked : List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      assertThat(
              loaded(SPLIT_SIZE + 20, file("marked." + ending, ("\uFEFF" + TWO).getBytes(marked))))
          .isEqualTo(TWO.lines().toList());
    }
    load(file("latin." + ending, TWO.getBytes(ISO_8859_1)))
        .failed(2, "latin." + ending + ", line 1", "0xF6", "Latin-1");
    load(file("unmarked." + ending, TWO.getBytes(StandardCharsets.UTF_16LE)))
        .failed(2, "UTF-16 without a byte-order mark");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nt", "ttl"})
  void oddIrisLoadWithAWarningUnlessStrict(String ending) throws IOException {
    Path input =
        file(
            "odd." + ending,
            Stream.of("a b", "a|b", "{a}", "a\\\"b")
                .map(name -> Graphs.triple(name, "p", "o"))
                .collect(joining("\n")));
    assertThat(load(input).err())
        .contains("warning (4 times)", "odd." + ending + ", line 2", "4 warnings");
    assertThat(Cli.query(folder.resolve("store"), "o :: ^p.nodes()").rows())
        .containsExactlyInAnyOrder("a b", "a|b", "{a}", "a\"b");
    List<String> exported = loaded(input);
    assertThat(loaded(file("again.nt", String.join("\n", exported)))).isEqualTo(exported);
    load("--strict", input).failed(2, "line 1", "--strict");
  }

  @Test
  void relativeIrisInLinesAreKeptOrResolved() throws IOException {
    Path input = file("relative.nt", "<a> <p> <../b#c> .");
    assertThat(load(input).err()).contains("3 warnings", "--base");
    assertThat(loaded(input)).containsExactly("<a> <p> <../b#c> .");
    assertThat(loaded("--strict", "--base", "http://e/x/y", input))
        .containsExactly("<http://e/x/a> <http://e/x/p> <http://e/b#c> .");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nt", "ttl"})
  void literalsAreKeptAsWritten(String ending) throws IOException {
    List<String> lines =
        Stream.of(
                "\"0000\"^^<@gYear>",
                "\"2011-10-25T109:30:00\"^^<@dateTime>",
                "\"01\"^^<@integer>",
                "\"+1\"^^<@integer>",
                "\"1\"^^<@integer>",
                "\"\\u0000😀\\n\\\"\"",
                "\"\uFFFD\"")
            .map(literal -> "<http://e/名> <http://e/p> " + literal.replace("@", RdfTerm.XSD) + " .")
            .sorted()
            .toList();
    Path input = file("literals." + ending, String.join("\n", lines));
    assertThat(loaded(input)).isEqualTo(lines);
    assertThat(load(input).err()).contains("not of its datatype", "T109");
    assertThat(Cli.query(folder.resolve("store"), "名 :: p [equals(1)].nodes()").rows())
        .containsExactlyInAnyOrder("01", "+1", "1");
    assertThat(Cli.query(folder.resolve("store"), "名 :: p [prefix('\\u0000😀')].count()").row())
        .isEqualTo("1");
  }

  @Test
  void plainLinesAreReadAsJenaReadsThem() throws IOException {
    List<String> objects =
        List.of(
            "<http://e/é>",
            "_:a-b",
            "\"\"",
            "\"a <http://e/b>\"",
            "\"a\"@en",
            "\"a\"@en-GB",
            "\"a\"@EN-gb",
            "\"a\"^^<" + RdfTerm.XSD + "string>",
            "\"a\"",
            "\"1\"^^<http://e/t>",
            "\"a .\"",
            "\"a\tb\"");
    for (String graph : List.of("", " <http://e/g>", " _:g")) {
      Function<String, String> text =
          gap ->
              objects.stream()
                  .map(object -> "_:s" + gap + "<http://e/p> " + object + graph + " .\n")
                  .collect(joining());
      assertThat(loaded(file("plain.nq", text.apply(" "))))
          .hasSize(10)
          .isEqualTo(loaded(file("spaced.nq", text.apply("  "))));
    }
  }

  @Test
  void findsFilesInTreesAndByGlobsWhateverTheirNames() throws IOException {
    List<String> names =
        List.of("a b.nt", "c:d.nt", "[e]*.nt", "f,g%20#.NT", "_h.nt", "deep/${i}/{j}.nt", "é😀.nt");
    for (String name : names) {
      file("in/" + name, Graphs.triple("s", "p", names.indexOf(name)));
    }
    file("in/README", "words");
    assertThat(load("--execution", "mapreduce", folder.resolve("in")).err())
        .contains("loaded 7 triples from 7 files", "skipped 1", "README");
    assertThat(loaded(folder.resolve("in/[e]*.nt"))).hasSize(1);
    assertThat(loaded(folder.resolve("i?/{a,c}*.nt"))).hasSize(2);
    load(folder.resolve("in/README")).failed(2, "cannot tell the syntax", "--syntax");
    for (String missing : List.of("z*.nt", "z[.nt", "z{.nt", "z[b-a].nt", "z\\")) {
      load(folder.resolve("in/" + missing)).failed(2, "there is no file");
    }
  }

  @Test
  void thousandsOfSmallFilesShareTasks() throws IOException {
    for (int i = 0; i < 3000; i++) {
      file("in/" + i + ".nt", Graphs.triple("s", "p", i));
    }
    assertThat(
            load(
                    "--execution",
                    "mapreduce",
                    "--profile-json",
                    folder.resolve("p.json"),
                    folder.resolve("in"))
                .err())
        .contains("loaded 3000 triples");
    JsonObject parse =
        JsonParser.parseString(Files.readString(folder.resolve("p.json")))
            .getAsJsonObject()
            .getAsJsonArray("steps")
            .get(0)
            .getAsJsonObject();
    assertThat(parse.get("mappers").getAsInt()).isLessThan(10);
  }

  @Test
  void namedGraphsMergeOnRequestAndTheLoadSaysSo() throws IOException {
    assertThat(
            load(
                    "--merge-graphs",
                    file(
                        "graphs.trig",
                        "PREFIX : <http://e/> :g { :a :p :b } :h { :a :p :b, :c } :d :p :e ."))
                .err())
        .contains("merged named graphs", ": 3 triples", "1 duplicate,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nt", "ttl", "rdf", "nt.gz", "avro"})
  void anEmptyFileGivesAnEmptyStore(String ending) throws IOException {
    assertThat(loaded("--execution", "mapreduce", file("empty." + ending, ""))).isEmpty();
    assertThat(Cli.query(folder.resolve("store"), "* :: *(*).count()").row()).isEqualTo("0");
    Cli.run("verify", "--store", folder.resolve("store")).succeeded();
  }

  @ParameterizedTest
  @ValueSource(strings = {"nt", "avro"})
  void anExportInManyFilesLoadsAsTheSameGraph(String format) throws IOException {
    Path store =
        Cli.load(
            folder,
            file("blank.ttl", "<http://e/a> <http://e/p> [ <http://e/q> ( 1 'two'@en [] ) ] ."));
    Cli.run(
            "export",
            "--store",
            store,
            "--execution",
            "mapreduce",
            "-Drdfpath.task.rows=3",
            "--format",
            format,
            "--output",
            folder.resolve("out"))
        .succeeded();
    assertThat(Cli.names(folder.resolve("out"))).contains("part-00002." + format);
    assertThat(
            Graphs.exported(Cli.load(folder, SPLIT_SIZE + 100, folder.resolve("out")))
                .isIsomorphicWith(Graphs.exported(store)))
        .isTrue();
    byte[] part = Files.readAllBytes(folder.resolve("out/part-00000." + format));
    load(file("cut." + format, Arrays.copyOf(part, part.length - 20))).failed(2, "cut." + format);
  }

  @Test
  void predicatesCanBeChosenAndPrefixesGiven() {
    assertThat(
            loaded(
                "--include-predicate",
                "age",
                "--include-predicate",
                "ex:country",
                "--prefix",
                "ex=http://example.org/",
                Cli.FRIENDS))
        .hasSize(8);
    assertThat(Cli.query(folder.resolve("store"), "ex:Simon :: :age.sum()").row()).isEqualTo("42");
    assertThat(load("--exclude-predicate", "<http://example.org/knows>", Cli.FRIENDS).err())
        .contains("loaded 8 triples", "6 excluded");
  }
}
