package org.rdfpath.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loads Parquet and Avro tables that other programs wrote; {@code typed/write.py} says how. */
@Tag("slow")
class TypedTablesTest extends TableTestBase {
  private static final Path FILES = Cli.ROOT.resolve("tools/src/test/resources/typed");
  private static final Path NOTED = FILES.resolve("odd/noted.parquet");
  private static final Path EDGES = FILES.resolve("codecs/pyarrow-snappy.parquet");

  private static List<String> edgesNamed(String name) {
    return IntStream.range(0, 200).mapToObj(i -> i + " " + name + " n" + i % 7).sorted().toList();
  }

  private Path copy(Path file, String name) throws IOException {
    return file(name, Files.readAllBytes(file));
  }

  @Test
  void everyCodecGivesTheSameEdges() {
    List<String> names = Cli.names(FILES.resolve("codecs"));
    assertThat(names).hasSize(23);
    assertThat(graph("--edges", FILES.resolve("codecs"), "--edge-name", "@file", "--strict"))
        .containsExactlyInAnyOrderElementsOf(
            names.stream()
                .flatMap(name -> edgesNamed(name.replaceFirst("\\..*", "")).stream())
                .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"pyarrow-zstd.parquet", "fastavro-deflate.avro"})
  void tasksShareAFile(String name) {
    Path store = folder.resolve("store");
    Outcome load =
        Cli.run(
                "load",
                "--store",
                store,
                SPLIT_SIZE + 700,
                "--edges",
                FILES.resolve("codecs/" + name))
            .succeeded();
    assertThat(load.err()).contains("loaded 200 triples", " 0 duplicates");
    assertThat(Cli.triples(store)).isEqualTo(loaded("--edges", EDGES));
  }

  @Test
  void eachTypeOfDuckDbIsItsTerm() {
    Path file = FILES.resolve("types/duckdb.parquet");
    assertThat(graph("--nodes", file))
        .containsExactly(
            """
            a address.city "Bonn"
            a address.geo.lat "50.7"^^double
            a b "true"^^boolean
            a choice "x"
            a code "007"
            a d30 "-12345678901234567890.123"^^decimal
            a d4 "1.50"^^decimal
            a day "1969-12-31"^^date
            a empty ""
            a f "0.1"^^float
            a i8 "-128"^^integer
            a inf "-INF"^^double
            a instant "2026-01-03T09:00:00Z"^^dateTime
            a midnight "24:00:00"^^time
            a nested "1"^^integer
            a nested "2"^^integer
            a nested "3"^^integer
            a ns "1969-12-31T23:59:59.999999999"^^dateTime
            a parts.n "1"^^integer
            a parts.n "2"^^integer
            a tags " c"
            a tags "a;b"
            a tz "10:00:00.5Z"^^time
            a u32 "4294967295"^^integer
            a u64 "18446744073709551615"^^integer
            a uuid "00112233-4455-6677-8899-aabbccddeeff"
            """
                .split("\n"));
    assertThat(load("--nodes", file).err()).contains("map (MAP), span (INTERVAL), bytes (bytes)");
    assertThat(
            graph(
                "--nodes",
                file,
                "--strict",
                "--skip-column",
                "map",
                "--skip-column",
                "span",
                "--skip-column",
                "address",
                "--column-type",
                "bytes=string",
                "--column-type",
                "code=integer",
                "--column-type",
                "nested=node(N)"))
        .contains("a bytes \"raw\"", "a code \"7\"^^integer", "a nested N/3")
        .noneMatch(triple -> triple.contains("address"));
  }

  @Test
  void soIsEachOfPyarrow() {
    assertThat(
            graph(
                "--nodes",
                FILES.resolve("types/pyarrow.parquet"),
                "--nodes",
                FILES.resolve("types/int96.parquet"),
                "--strict"))
        .containsExactly(
            "a at \"2026-01-03T10:00:00.123\"^^dateTime",
            "a category \"x\"",
            "a clock \"01:02:03\"^^time",
            "a half \"-1.5\"^^float",
            "a ms \"2026-01-03T10:00:00.123\"^^dateTime",
            "a price \"0.10\"^^decimal");
  }

  /** The file has the forms of list that came before the standard one. */
  @Test
  void listsOfOlderWritersAreValuesToo() {
    assertThat(graph("--nodes", FILES.resolve("types/old-lists.parquet")))
        .containsExactly(
            "a bag \"4\"^^integer",
            "a bare \"p\"",
            "a bare \"q\"",
            "a tup.x \"3\"^^integer",
            "a two \"1\"^^integer",
            "a two \"2\"^^integer");
  }

  @Test
  void soIsEachOfAvro() {
    Path file = FILES.resolve("types/fastavro.avro");
    assertThat(graph("--nodes", file))
        .containsExactly(
            """
            a address.city "Bonn"
            a b "false"^^boolean
            a choice "x"
            a clock "01:02:03"^^time
            a day "2026-01-03"^^date
            a f "0.1"^^float
            a instant "2026-01-03T10:00:00.123Z"^^dateTime
            a local "2026-01-03T10:00:00.123"^^dateTime
            a n "7"^^integer
            a price "-1.50"^^decimal
            a tags "a"
            a tags "b"
            a uuid "00000000-0000-0000-0000-000000000001"
            """
                .split("\n"));
    assertThat(load("--nodes", file).err()).contains("map (map), either (union), next (record)");
  }

  @Test
  void anIdIsOneNodeAsANumberAndAsText() throws IOException {
    assertThat(
            graph(
                "--edges",
                FILES.resolve("odd/pandas.parquet"),
                "--edges",
                file("more.csv", "from,to\n9,8\n"),
                "--strict"))
        .containsExactly("7 edge 8", "8 edge 7", "9 edge 7", "9 edge 8");
  }

  @Test
  void anEndThatIsAListGivesAnEdgeForEachNode() {
    assertThat(graph("--edges", FILES.resolve("odd/lists.parquet")))
        .containsExactly("1 edge 2", "1 edge 3");
  }

  @Test
  void foldersGiveColumnsAndPartsMayDifferInOrderAndWidth() throws IOException {
    copy(FILES.resolve("odd/unnoted.parquet"), "calls/day=2026-01-03/by=a%2Fb/part-0.parquet");
    copy(NOTED, "calls/day=2026-01-04/by=__HIVE_DEFAULT_PARTITION__/part-0.parquet");
    file("calls/_SUCCESS", "");
    assertThat(graph("--edges", folder.resolve("calls"), "--edge-name", "@file"))
        .containsExactly(
            "1 calls 2",
            "3 calls 4",
            "{1 calls 2} day \"2026-01-04\"^^date",
            "{1 calls 2} note \"x\"",
            "{3 calls 4} by \"a/b\"",
            "{3 calls 4} day \"2026-01-03\"^^date");
    assertThat(load("--edges", folder.resolve("calls")).err())
        .containsOnlyOnce("as edges")
        .contains("likewise 1 more in its folder");
  }

  @Test
  void rowsCanBeRemovedAndComeFromArchivesAndEmptyFiles() throws IOException {
    Path zip = folder.resolve("tables.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Path part : List.of(FILES.resolve("odd/empty.parquet"), EDGES)) {
        out.putNextEntry(new ZipEntry("edges/" + part.getFileName()));
        Files.copy(part, out);
      }
    }
    Path store = Cli.load(folder, "--edges", zip, "--edges", NOTED);
    assertThat(Cli.triples(store)).hasSize(205);
    Cli.run("load", "--store", store, "--remove-edges", NOTED).succeeded();
    assertThat(Cli.triples(store)).isEqualTo(loaded("--edges", EDGES));
  }

  @Test
  void aBadRowStopsTheLoadOrIsSkipped() {
    Path file = FILES.resolve("odd/bad-rows.parquet");
    load("--edges", file).failed(2, "bad-rows.parquet", "row 2: the source (source) is empty");
    assertThat(graph("--edges", file, "--on-error", "skip")).containsExactly("1 edge a");
  }

  @Test
  void aFaultyTableIsNamedAndChangesNothing() throws IOException {
    List<String> before = loaded("--edges", NOTED);
    for (String name : List.of("pyarrow-gzip.parquet", "fastavro-null.avro")) {
      byte[] whole = Files.readAllBytes(FILES.resolve("codecs/" + name));
      for (int length : List.of(3, whole.length / 2, whole.length - 1)) {
        load("--edges", file(name, Arrays.copyOf(whole, length))).failed(2, name, "truncated");
      }
    }
    byte[] damaged = Files.readAllBytes(FILES.resolve("codecs/pyarrow-v2.parquet"));
    damaged[200]++;
    load("--edges", file("damaged.parquet", damaged)).failed(2, "damaged.parquet", "is damaged");

    copy(EDGES, "mixed/a.parquet");
    copy(NOTED, "mixed/b.parquet");
    load("--edges", folder.resolve("mixed"))
        .failed(
            2,
            "b.parquet has another schema",
            "a.parquet",
            "target holds integer in place of string",
            "@file");
    for (String option : List.of("--source-column", "--skip-column")) {
      load("--edges", NOTED, option, "caller").failed(2, "noted.parquet", option + " names caller");
    }
    load("--edges", NOTED, "--column-type", "at=date").failed(2, "--column-type names at");
    load("--nodes", FILES.resolve("types/duckdb.parquet"), "--id-column", "map")
        .failed(2, "map is needed, but it holds MAP");
    load(NOTED).failed(2, "--edges or --nodes");
    file("delta/_delta_log/0.json", "{}");
    load("--edges", folder.resolve("delta")).failed(2, "Delta Lake");
    assertThat(Cli.triples(folder.resolve("store"))).isEqualTo(before);
  }

  @Test
  void optionsNameAndSkipTheColumnsOfText() throws IOException {
    assertThat(edges("x,Ann,Bob,2019\n", "--columns", "key,a,b,since", "--skip-column", "key"))
        .containsExactly("Ann edge Bob", "{Ann edge Bob} since \"2019\"^^integer");
    assertThat(nodes("Ann,Bonn\nBob,Köln\n", "--columns", "who,city"))
        .containsExactly("Ann city \"Bonn\"", "Bob city \"Köln\"");
    assertThat(nodes("id,city\nAnn,Bonn\n", "--columns", "from,to"))
        .containsExactly("Ann city \"Bonn\"");
    assertThat(nodes("id,city\nAnn,Bonn\n", "--columns", "id,town", "--header"))
        .containsExactly("Ann town \"Bonn\"");
    load("--edges", file("narrow.csv", "1,2\n"), "--columns", "a,b,c")
        .failed(2, "names 3 columns, and the table has 2");
  }

  @Test
  void filesNameKindsAndColumnsReferToThem() throws IOException {
    file("shop/customers.csv", "id,home_city_id\n1,1\n");
    file("shop/places.csv", "id,type\n1,City\n");
    file("shop/visits.csv", "customer_id,place_id\n1,1\n");
    Path shop = folder.resolve("shop");
    assertThat(
            graph(
                "--nodes",
                shop,
                "--edges",
                shop,
                "--node-kind",
                "@file",
                "--edge-name",
                "@file",
                "--strict"))
        .containsExactly(
            "customers/1 home_city_id places/1",
            "customers/1 type customers",
            "customers/1 visits places/1",
            "places/1 type \"City\"",
            "places/1 type places");
    assertThat(
            graph(
                "--edges",
                file("user_rated_movie_0_0.csv", "1,1\n"),
                "--edge-kinds",
                "@file",
                "--strict"))
        .containsExactly("user/1 edge movie/1");
    assertThat(load("--nodes", shop, "--edges", shop, "--edge-name", "@file").err())
        .contains("unless you give --node-kind @file");
    assertThat(load("--nodes", shop.resolve("customers.csv"), "--node-kind", "@file").err())
        .contains("home_city_id is read as a value", "'home_city_id=node(KIND)'");
  }
}
