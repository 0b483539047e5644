package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.codec.digest.MurmurHash3;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names, their filters, and {@code k:bloom}. */
@Tag("slow")
class IdentityTest {
  private static final String GRAPH =
      """
      PREFIX : <e:> PREFIX owl: <http://www.w3.org/2002/07/owl#>
      :mbox a owl:InverseFunctionalProperty . :owner a owl:InverseFunctionalProperty .
      :mother a owl:FunctionalProperty . :age a owl:FunctionalProperty .
      :me :knows _:ann ; :drives _:car ; :meets _:mum ; :likes :bob ; :loops _:x .
      _:ann :mbox <mailto:a> ; :age 30 ; :mother _:mum ; :nick "ann" .
      _:car :owner _:ann .
      :bob owl:sameAs :rob ; :age 30 . :robert owl:sameAs :rob .
      _:x :owner _:y . _:y :owner _:x ; :mbox "y" .
      """;

  @TempDir Path folder;
  private Path store;

  @BeforeEach
  void load() throws IOException {
    store = Cli.load(folder, Files.writeString(folder.resolve("graph.ttl"), GRAPH));
  }

  private Outcome identity(Object... arguments) {
    return Cli.run("identity", "--store", store, Cli.words(arguments));
  }

  private List<String> names(Object... arguments) {
    return identity("--names", Cli.words(arguments)).rows();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--execution=auto",
        "--execution=mapreduce -Dmapreduce.job.reduces=3 -Drdfpath.page.rows=2"
      })
  void namesFollowTheDeclaredProperties(String way) {
    assertThat(names(List.of(way.split(" ")), "me :: knows"))
        .containsExactly("!<e:mbox> <mailto:a>");
    assertThat(names("me :: drives")).containsExactly("!<e:owner> !<e:mbox> <mailto:a>");
    assertThat(names("me :: meets")).containsExactly("^<e:mother> !<e:mbox> <mailto:a>");
    assertThat(names("me :: likes")).containsExactlyInAnyOrder("<e:bob>", "<e:rob>", "<e:robert>");
    assertThat(names("me :: likes > age"))
        .containsExactly("\"30\"^^<http://www.w3.org/2001/XMLSchema#integer>");
  }

  @Test
  void cyclesEndAndChainsAreBounded() {
    assertThat(names("--max-chain", 1000, "me :: loops"))
        .containsExactly("!<e:owner> !<e:mbox> \"y\"");
    assertThat(names("--max-chain", 1, "me :: drives")).isEmpty();
    assertThat(names("--max-chain", 1, "me :: likes"))
        .containsExactlyInAnyOrder("<e:bob>", "<e:rob>");
  }

  @Test
  void optionsAddProperties() {
    assertThat(names("--inverse-functional", "nick", "--functional", "<e:knows>", "me :: knows"))
        .containsExactlyInAnyOrder(
            "!<e:mbox> <mailto:a>", "!<e:nick> \"ann\"", "^<e:knows> <e:me>");
    assertThat(identity("--functional", "nothing", "me :: knows").succeeded().err())
        .contains("no property 'nothing'");
    assertThat(names("me :: (knows | drives | meets).limit(2)")).hasSize(2);
    identity("me :: knows.count()").failed(2, "paths or nodes");
    identity("--error-rate", 1, "me :: knows").failed(2, "--error-rate");
  }

  @Test
  void namesAreKeptCheckedAndDroppedWithTheirGraph() throws IOException {
    assertThat(identity("--profile", "me :: knows").succeeded().err()).contains("names, level 1");
    assertThat(identity("--profile", "me :: knows").succeeded().err())
        .doesNotContain("names, level");
    Path kept =
        Cli.walk(store).stream()
            .filter(file -> file.toString().matches(".*_names.*parquet"))
            .findFirst()
            .orElseThrow();
    Files.write(kept, new byte[(int) Files.size(kept)]);
    Cli.run("verify", "--store", store).failed(1, kept.getFileName().toString());
    identity("me :: knows").failed(1, kept.getFileName().toString());
    Cli.run("load", "--execution", "auto", "--append", "--store", store, Cli.FRIENDS).succeeded();
    assertThat(Cli.names(store)).hasSize(1);
    assertThat(names("me :: <e:knows>")).hasSize(1);
  }

  @Test
  void aStoreThatCannotBeWrittenStillGivesNames() throws IOException {
    Files.createFile(store.resolve(Cli.names(store).get(0)).resolve("_names"));
    Outcome outcome = identity("--names", "me :: knows");
    assertThat(outcome.row()).isEqualTo("!<e:mbox> <mailto:a>");
    assertThat(outcome.err()).contains("cannot be kept");
  }

  @Test
  void theFunctionFiltersAndXmlCarriesTheHints() {
    String query =
        "SELECT ?p { ?p :age 30 FILTER <http://kasei.us/code/rdf-query/functions/bloom>(?p, '"
            + identity("--error-rate", 1e-6, "me :: knows").row()
            + "') }";
    for (String execution : List.of("auto", "mapreduce")) {
      String xml =
          Cli.run("sparql", "--store", store, "--execution", execution, "--format", "xml", query)
              .succeeded()
              .out();
      String label = xml.replaceFirst("(?s).*<bnode>(.*)</bnode>.*", "$1");
      assertThat(xml).containsOnlyOnce("<result>");
      assertThat(URLDecoder.decode(xml.replaceFirst("(?s).*<link href=\"(.*?)\".*", "$1"), UTF_8))
          .isEqualTo(
              "data:text/tab-separated-values;charset=utf-8,node\tname\n_:"
                  + label
                  + "\t!<e:mbox> <mailto:a>\n");
    }
  }

  @Test
  void malformedAndForeignFiltersAreErrors() {
    String good = identity("me :: knows").row();
    Map.of(
            "'no filter!'",
            "not base64",
            "'AAAACgAAACIAAAACAAAAAgAAAAUAAAAD2aCcopHv9zsoAAQgADAuMg==\\n'",
            "not in RDFPath's format",
            "'" + good.substring(0, 20) + "'",
            "truncated",
            "'"
                + good.substring(0, 16)
                + (good.charAt(16) == 'A' ? 'B' : 'A')
                + good.substring(17)
                + "'",
            "checksum",
            "?p",
            "a variable and a filter")
        .forEach(
            (filter, cause) ->
                Cli.run(
                        "sparql",
                        "--store",
                        store,
                        "ASK { ?p :none ?o FILTER k:bloom(?p, " + filter + ") }")
                    .failed(2, cause));
  }

  private Path numbered(int members, int others) throws IOException {
    Stream<String> triples =
        IntStream.range(0, members + others)
            .mapToObj(i -> Graphs.triple("set", i < members ? "has" : "lacks", "n" + i));
    return Cli.load(folder, Graphs.write(folder.resolve("numbered.nt"), triples));
  }

  private static String selecting(String filter) {
    return "PREFIX foaf: <http://xmlns.com/foaf/0.1/> PREFIX k:"
        + " <http://kasei.us/code/rdf-query/functions/> SELECT ?p ?phone WHERE { ?p"
        + " foaf:phone ?phone . FILTER k:bloom(?p, \""
        + filter
        + "\") }";
  }

  @Test
  void falsePositivesComeAtTheRateAskedFor() throws IOException {
    store = numbered(1730, 50_000);
    for (double rate : new double[] {0.01, 0.1, 0.5}) {
      String filter = identity("--error-rate", rate, "set :: has").row();
      List<String> counts =
          Cli.run(
                  "sparql",
                  "--store",
                  store,
                  "--format",
                  "tsv",
                  "SELECT (COUNT(*) AS ?n) { ?s ?p ?o FILTER k:bloom(?o, '"
                      + filter
                      + "') } GROUP BY ?p ORDER BY ?p")
              .rows();
      assertThat(counts.get(1)).isEqualTo("1730");
      assertThat(Integer.parseInt(counts.get(2)) / 50_000.0).isBetween(0.8 * rate, 1.2 * rate);
    }
  }

  @Test
  void queriesHaveTheSizesThatTheManualGives() throws IOException {
    String manual = Files.readString(Cli.ROOT.resolve("docs/identity.md")).replace(",", "");
    for (int names : new int[] {47, 987, 1730}) {
      store = numbered(names, 0);
      int atOnePercent = selecting(identity("set :: has").row()).length();
      int atTenPercent = selecting(identity("--error-rate", 0.1, "set :: has").row()).length();
      assertThat(atOnePercent).isLessThanOrEqualTo(3146);
      assertThat(manual)
          .contains("| " + names + " | " + atOnePercent + " | " + atTenPercent + " |");
    }
  }

  /** Follows docs/identity.md, with another library's hash. */
  @ParameterizedTest
  @ValueSource(bytes = {1, 2})
  void theManualIsEnoughToBuildAFilter(byte hashing) {
    int hashes = 5;
    long[] words = new long[3];
    String name = "!<e:mbox> <mailto:a>";
    long[] halves = MurmurHash3.hash128x64(name.getBytes(UTF_8));
    for (int i = 0; i < hashes; i++) {
      long hash =
          hashing == 1
              ? halves[0] + i * halves[1]
              : MurmurHash3.hash128x64(((char) i + name).getBytes(UTF_8))[0];
      int bit = (int) ((hash & Long.MAX_VALUE) % (64 * words.length));
      words[bit / 64] |= 1L << (bit % 64);
    }
    ByteBuffer bytes =
        ByteBuffer.allocate(14 + 8 * words.length)
            .put(new byte[] {'R', 'P', 'B', 1, hashing, (byte) hashes})
            .putInt(words.length);
    Arrays.stream(words).forEach(bytes::putLong);
    CRC32 checksum = new CRC32();
    checksum.update(bytes.array(), 0, bytes.position());
    String filter =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString(bytes.putInt((int) checksum.getValue()).array());
    assertThat(
            Cli.run(
                    "sparql",
                    "--store",
                    store,
                    "--format",
                    "csv",
                    "SELECT ?how { :me ?how ?p FILTER k:bloom(?p, '" + filter + "') }")
                .rows())
        .containsExactly("how", "e:knows");
  }
}
