package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Archives, the newer kinds of compression, and standard input. */
@Tag("slow")
class ArchivesTest extends LoadingTestBase {
  private static final String A = Graphs.triple("a", "p", "b");
  private static final String B = Graphs.triple("b", "p", "c");

  private static byte[] bytes(Object content) {
    return content instanceof byte[] raw ? raw : content.toString().getBytes(UTF_8);
  }

  private static byte[] zip(Object... namesAndContents) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndContents.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) namesAndContents[i]));
        zip.write(bytes(namesAndContents[i + 1]));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] tar(Object... namesAndContents) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      for (int i = 0; i < namesAndContents.length; i += 2) {
        byte[] content = bytes(namesAndContents[i + 1]);
        TarArchiveEntry entry = new TarArchiveEntry((String) namesAndContents[i], true);
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] packed(String kind, Object content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(kind, bytes)) {
      out.write(bytes(content));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({"xz, xz", "zstd, zst", "lz4-framed, lz4"})
  void compressedStreamsLoadWholeOrNotAtAll(String kind, String ending) throws IOException {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.write(packed(kind, A + "\n"));
    both.write(packed(kind, B + "\n"));
    assertThat(loaded(file("in/g.nt." + ending, both.toByteArray()).getParent(), SPLIT_SIZE + 10))
        .containsExactly(A, B);
    file("in/g.nt." + ending, Arrays.copyOf(both.toByteArray(), both.size() - 9));
    load("--on-error", "skip", folder.resolve("in")).failed(2, "truncated or damaged");
    assertThat(loaded(file("g.tar." + ending, packed(kind, tar("a.nt", A))))).containsExactly(A);
  }

  @Test
  void membersAreFilesOfTheirOwn() throws IOException {
    String blank = "_:x <http://e/p> <http://e/o> .";
    Path archive =
        file(
            "dump.zip",
            zip(
                "README",
                "words",
                "__MACOSX/._a.nt",
                "\0\1",
                "a.nt",
                blank,
                "b.nt.gz",
                packed("gz", blank),
                "more.tgz",
                packed("gz", tar("./c.ttl", "<d> <http://e/p> 1 ."))));
    assertThat(load(archive).err()).contains("from 3 files", "skipped 2", "dump.zip/README");
    assertThat(loaded(archive)).hasSize(3).anyMatch(line -> line.contains("dump.zip/more.tgz/d>"));
    assertThat(loaded(file("one.zip", zip("g/a.nt", blank, "g/b.nt", blank, "g/_ONE_GRAPH", ""))))
        .hasSize(1);
    load(file("bad.zip", zip("x/a.nt", A + "\nwrong\n"))).failed(2, "bad.zip/x/a.nt, line 2");
    load(file("none.zip", zip("a.txt", A))).failed(2, "no RDF file in", "--syntax");
    assertThat(loaded("--syntax", "nt", folder.resolve("none.zip"))).containsExactly(A);
  }

  @Test
  void nothingIsUnpackedToAPathThatTheArchiveNames() throws IOException {
    Path archive = file("in/g.tar", tar(folder.resolve("x.nt").toString(), A, "../../../y.nt", B));
    assertThat(loaded(archive)).containsExactly(A, B);
    assertThat(Cli.walk(folder)).noneMatch(path -> path.toString().matches(".*(\\.nt|/\\d+)"));
  }

  @Test
  void damageIsAnError() throws IOException {
    byte[] tar = tar("a.nt", A, "b.nt", B);
    for (int length : new int[] {530, 1024, 1100}) {
      load("--on-error", "skip", file("g.tar", Arrays.copyOf(tar, length)))
          .failed(2, "g.tar", "truncated or damaged");
    }
    byte[] zip = zip("a.nt", chain(50));
    load(file("g.zip", Arrays.copyOf(zip, zip.length - 30))).failed(2, "truncated or damaged");
    zip[100] ^= 1;
    load("--on-error", "skip", file("g.zip", zip)).failed(2, "truncated or damaged");
  }

  @Test
  void limitsOnNestingAndExpansion() throws IOException {
    byte[] nested = zip("a.nt", A);
    for (int depth = 1; depth < 4; depth++) {
      nested = zip("inner.zip", nested);
    }
    assertThat(loaded(file("four.zip", nested))).containsExactly(A);
    load(file("five.zip", zip("inner.zip", nested))).failed(2, "limit of 4 levels");

    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    TarArchiveEntry huge = new TarArchiveEntry("padding");
    huge.setSize(4L << 30);
    byte[] header = new byte[512];
    huge.writeEntryHeader(header);
    bomb.write(packed("bzip2", header));
    byte[] zeros = packed("bzip2", new byte[4 << 20]);
    for (int i = 0; i < 1024; i++) {
      bomb.write(zeros);
    }
    load(file("bomb.tar.bz2", bomb.toByteArray())).failed(2, "expands past the limit");
  }

  @Test
  void aFolderGivesNewKindsOnlyWithoutClassicOnes() throws IOException {
    file("in/b.zip", zip("b.nt", B));
    file("in/sub/c.nt.xz", packed("xz", B));
    assertThat(loaded(folder.resolve("in"))).containsExactly(B);
    file("in/z/a.nt", A);
    assertThat(load(folder.resolve("in")).err()).contains("skipped 2", "b.zip", "c.nt.xz");
    assertThat(loaded(folder.resolve("in"))).containsExactly(A);
    assertThat(loaded(folder.resolve("in"), folder.resolve("in/b.zip"))).containsExactly(A, B);
  }

  @Test
  void aKonectArchiveIsATable() throws IOException {
    byte[] konect =
        tar("k/README.k", "A network.", "k/meta.k", "name: K", "k/out.k", "% asym\n1 2\n");
    assertThat(loaded("--edges", file("k.tar.bz2", packed("bzip2", konect)), "--base", "http://e/"))
        .containsExactly(Graphs.triple(1, "edge", 2));
    load("--edges", file("book.xlsx", zip("[Content_Types].xml", "<Types/>")))
        .failed(2, "save the sheet as CSV");
  }

  @Test
  void standardInput() {
    Path store = folder.resolve("store");
    Cli.withInput(A + "\n", "load", "--store", store, "-").succeeded();
    Cli.withInput("", "load", "--replace", "--store", store, "-")
        .failed(2, "standard input is empty");
    Cli.withInput(A + "\n" + B + "\n<x\n", "load", "--replace", "--store", store, "-")
        .failed(2, "standard input, line 3");
    assertThat(Cli.triples(store)).containsExactly(A);
    assertThat(Cli.withInput("a,b\nb,c\n", "query", "--edges", "-", "a :: edge(*).count()").row())
        .isEqualTo("2");
    Cli.withInput(A, "query", "--edges", "-", "--data", "-", "a :: p").failed(2, "only once");
  }

  @Test
  void aLaterMemberReplacesAnEarlierOfItsName() throws IOException {
    Path updated = file("u.tar", tar("a.nt", A, "./a.nt", B));
    assertThat(loaded(updated)).containsExactly(B);
    assertThat(load(updated).err()).contains("a later member", "u.tar/a.nt");
    assertThat(loaded(file("n.tar", tar("i.zip", zip("a.nt", A), "i.zip", zip("b.nt", B)))))
        .containsExactly(B);
    assertThat(loaded(file("d.tar", tar("x/a.nt", A, "y/a.nt", B)))).containsExactly(A, B);
  }

  /** As bsdtar writes to a pipe or a tape: zeros up to a whole block. */
  @ParameterizedTest
  @CsvSource({"gz, gz", "bzip2, bz2", "xz, xz", "zstd, zst", "lz4-framed, lz4"})
  void zerosMayFollowTheLastStream(String kind, String ending) throws IOException {
    assertThat(loaded(file("t.tar." + ending, Arrays.copyOf(packed(kind, tar("a.nt", A)), 10240))))
        .containsExactly(A);
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.write(packed(kind, A + "\n"));
    both.write(packed(kind, B + "\n"));
    byte[] padded = Arrays.copyOf(both.toByteArray(), 1024);
    assertThat(loaded(file("g.nt." + ending, padded), SPLIT_SIZE + 400)).containsExactly(A, B);
    padded[1000] = 1;
    load(file("g.nt." + ending, padded)).failed(2, "truncated or damaged");
    load(file("g.nt." + ending, padded), SPLIT_SIZE + 400).failed(2, "truncated or damaged");
  }

  @Test
  void zstdWithTheLargestWindow() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new ZstdOutputStream(bytes).setChecksum(true)) {
      out.write(bytes(A));
      out.flush();
    }
    byte[] frame = bytes.toByteArray();
    frame[5] = (byte) ((31 - 10) << 3); // The window descriptor that zstd --long=31 writes.
    assertThat(loaded(file("g.nt.zst", frame))).containsExactly(A);
  }
}
