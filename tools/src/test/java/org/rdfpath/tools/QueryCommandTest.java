package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.specific.SpecificDatumReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdfpath.schemas.DecodedPath;
import org.rdfpath.schemas.Term;

/** What {@code query} does around the answer: errors, plans, profiles, files and limits. */
@Tag("slow")
class QueryCommandTest {
  @TempDir static Path shared;
  @TempDir Path folder;

  private static Path friends;
  private static Path music;

  @BeforeAll
  static void load() throws IOException {
    friends = Cli.load(shared, Cli.FRIENDS);
    music =
        Cli.load(
            shared,
            "-Drdfpath.page.rows=64",
            Files.writeString(
                shared.resolve("music.nt"), Cli.run("generate", "--triples", 20_000).out()));
  }

  private JsonObject profile(Path store, Object... arguments) throws IOException {
    Cli.query(store, "--profile-json", folder.resolve("profile.json"), List.of(arguments))
        .succeeded();
    return JsonParser.parseString(Files.readString(folder.resolve("profile.json")))
        .getAsJsonObject();
  }

  private static long total(JsonObject profile, String field) {
    return profile.getAsJsonArray("steps").asList().stream()
        .mapToLong(step -> step.getAsJsonObject().get(field).getAsLong())
        .sum();
  }

  @Test
  void unknownAndAmbiguousNamesAreErrorsThatHelp() {
    Cli.query(friends, "Chris :: knos")
        .failed(
            2, "column 10: the store has no edge 'knos'; did you mean 'knows'", "\n           ^");
    Cli.query(friends, "Criss :: knows").failed(2, "no node 'Criss'; did you mean 'Chris'?");
    Cli.query(friends, "<http://elsewhere/Chris> :: knows")
        .failed(2, "did you mean <http://example.org/Chris>?");
    Cli.query(friends, "Chris :: no:knows").failed(2, "the prefix 'no:' is unknown");
    Cli.query(friends, "Chris :: age [min(old)]").failed(2, "expected a number, or a date");
    Cli.query(friends, "Chris :: age [matches('(')]").failed(2, "not a regular expression");
    Path names = Cli.load(folder, Cli.ROOT.resolve("tools/src/test/resources/cases/names.ttl"));
    Cli.query(names, "a :: link")
        .failed(2, "several edges", "<http://example.org/link>", "<http://other.example/link>");
    Cli.query(names, "twin :: x").failed(2, "several nodes", "<http://other.example/twin>");
    Cli.query(names, "a :: NAME").failed(2, "several edges");
  }

  @Test
  void wrongCommandsExitWithTwo() {
    Cli.run("query", "a :: b").failed(2, "--store DIR or --data INPUT");
    Cli.query(folder.resolve("none"), "a :: b").failed(2, "there is no store at");
    Cli.query(friends).failed(2, "give a query");
    Cli.query(friends, "--cycles", "some", "a :: b").failed(2, "--cycles");
    Cli.query(friends, "--format", "avro", "Chris :: knows").failed(2, "add --output");
    Cli.query(friends, "--format", "dot", "Chris :: knows.count()").failed(2, "shows paths");
    Cli.run("qeury").failed(2, "Did you mean", "query");
  }

  @Test
  void saysHowManyNodesWereNotNumbers() {
    Outcome outcome = Cli.query(friends, "Sarah :: *.sum()");
    assertThat(outcome.row()).isEqualTo("25");
    assertThat(outcome.err())
        .isEqualTo("rdfpath: left out 1 path whose last node is not a number\n");
  }

  @Test
  void queryFilesMayBeSavedInTheOrdinaryWays() throws IOException {
    String query = "# Köln\r\nChris\u00a0::\r\n\tknows.count()\r\n";
    for (byte[] bytes :
        List.of(
            query.getBytes(UTF_8),
            ("\uFEFF" + query).getBytes(UTF_8),
            ("\uFEFF" + query).getBytes(StandardCharsets.UTF_16LE),
            query.getBytes(StandardCharsets.UTF_16))) {
      assertThat(Cli.query(friends, "--file", Files.write(folder.resolve("q"), bytes)).row())
          .isEqualTo("4");
    }
    assertThat(Cli.withInput(query, "query", "--store", friends, "--file", "-").row())
        .isEqualTo("4");
    Cli.query(friends, "--file", Files.write(folder.resolve("q"), query.getBytes(ISO_8859_1)))
        .failed(2, "line 1", "Latin-1");
  }

  @Test
  void smallStepsRunInTheClientAndConditionsCostNoJob() throws IOException {
    String query = "Chris :: knows [age = min(20)] [country = prefix(D)] > country";
    assertThat(profile(friends, query).get("jobs").getAsInt()).isZero();
    assertThat(profile(friends, "--execution", "mapreduce", query).get("jobs").getAsInt()).isOne();
    assertThat(Cli.query(friends, "--profile", query).err())
        .contains("client", "rows in", "step 2 (country)");
  }

  @Test
  void theMergeJoinShufflesOnlyPaths() throws IOException {
    List<String> query = List.of("--execution", "mapreduce", "user5 :: userKnows > userKnows");
    long merged = profile(music, query.toArray()).get("shuffleBytes").getAsLong();
    assertThat(merged)
        .isPositive()
        .isLessThan(
            profile(music, "--join", "repartition", query.get(0), query.get(1), query.get(2))
                    .get("shuffleBytes")
                    .getAsLong()
                / 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          count-paths;         * :: userKnows(3).count();                                   * :: userKnows(3)
          search-bitwise;      * :: userKnows(*).count();                                   * :: userKnows(*2) > userAge.avg(by start)
          stop-at-target;      user5 :: userKnows(*).distance(user0);                       user5 :: userKnows(*).count()
          skip-visited;        user5 :: userKnows(*).count();                               {user5, user6} :: userKnows(*)
          stop-at-limit;       * :: userKnows(3).limit(5);                                  * :: userKnows.count(by end).limit(5)
          push-back-condition; * :: userKnows(3) > userListenedTo [equals(track1)];         user5 :: userKnows > userKnows [userAge = min(20)]
          scan-by-end;         * :: userKnows > userAge.avg();      * [userAge = min(30)] :: userKnows
          decode-in-place;     * :: userKnows;                                              * :: userKnows.count()
          """)
  void eachRuleIsNamedSavesWorkAndCanBeSwitchedOff(String rule, String fires, String mustNotFire)
      throws IOException {
    // These would take the work of some of the rules away from them.
    String others = "--disable-rule=start-at-cheap-end,search-each-start,search-from-both-ends";
    assertThat(Cli.query(music, "--explain", others, fires).out()).contains(rule + ":");
    assertThat(Cli.query(music, "--explain", mustNotFire).succeeded().out()).doesNotContain(rule);
    assertThat(
            Cli.query(music, "--explain", others, "--disable-rule", rule, fires).succeeded().out())
        .doesNotContain(rule);
    JsonObject with = profile(music, "--execution", "mapreduce", others, fires);
    JsonObject without =
        profile(music, "--execution", "mapreduce", others, "--disable-rule", rule, fires);
    assertThat(total(with, "shuffleBytes") + total(with, "writtenBytes"))
        .isLessThan(total(without, "shuffleBytes") + total(without, "writtenBytes"));
  }

  @Test
  void explainRunsNothing() {
    Outcome plan =
        Cli.query(
            music,
            "--explain",
            "--execution",
            "mapreduce",
            "--scratch",
            folder,
            "--output",
            folder.resolve("out"),
            "* :: userKnows(9)");
    assertThat(plan.succeeded().out())
        .contains("Plan:", "[job]", "merge join userKnows", "repeat 9 times");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "mapreduce"})
  void outputIsAvroAndNeverOverwrites(String execution) throws IOException {
    Path out = folder.resolve("out");
    Cli.query(friends, "--execution", execution, "--output", out, "Simon :: ^knows > country")
        .succeeded();
    assertThat(Cli.names(out)).containsExactly("_SUCCESS", "part-00000.avro");
    try (DataFileReader<DecodedPath> paths =
        new DataFileReader<>(
            out.resolve("part-00000.avro").toFile(),
            new SpecificDatumReader<>(DecodedPath.class))) {
      DecodedPath path = paths.next();
      assertThat(path.getNodes())
          .extracting(Term::getValue)
          .containsExactly("http://example.org/Simon", "http://example.org/Peter", "DE");
      assertThat(path.getEdges().get(0).getBackward()).isTrue();
      assertThat(paths.hasNext()).isFalse();
    }
    Cli.query(friends, "--output", out, "Chris :: knows").failed(2, "exists already");
  }

  @Test
  void temporaryFilesGoOnSuccessAndOnFailure() {
    List<Object> options =
        List.of("--execution", "mapreduce", "--scratch", folder, "--data", Cli.FRIENDS);
    assertThat(Cli.run("query", options, "Chris :: knows(*2).count()").row()).isEqualTo("5");
    Cli.run("query", options, "Nobody :: knows").failed(2, "no node");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aLimitStopsIntermediatePathsAndNamesTheStep() {
    Cli.query(
            music,
            "--max-intermediate",
            "2m",
            "--scratch",
            folder,
            "--output",
            folder.resolve("out"),
            "* :: userKnows > userKnows > userKnows > userKnows > userKnows > userKnows")
        .failed(1, "(userKnows)", "limit of 2097152 bytes", "--max-intermediate");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "mapreduce"})
  void countsThePathsThroughDiamondsWithoutListingThem(String execution) throws IOException {
    Stream<String> diamonds =
        IntStream.range(0, 64)
            .boxed()
            .flatMap(
                i ->
                    Stream.of("a", "b")
                        .flatMap(
                            side ->
                                Stream.of(
                                    Graphs.triple("n" + i, "p", side + i),
                                    Graphs.triple(side + i, "p", "n" + (i + 1)))));
    Path store = Cli.load(folder, Graphs.write(folder.resolve("diamonds.nt"), diamonds));
    assertThat(
            Cli.query(
                    store,
                    "--execution",
                    execution,
                    "--shortest",
                    "all",
                    "n0 :: p(*) [equals(n50)].count()")
                .row())
        .isEqualTo(Long.toString(1L << 50));
    assertThat(Cli.query(store, "n0 :: p(124).count()").row()).isEqualTo(Long.toString(1L << 62));
    Cli.query(store, "n0 :: p(128).count()").failed(1, "more than 9223372036854775807 paths");
  }

  @Test
  void walksALongListWithoutAJob() throws IOException {
    String list =
        IntStream.rangeClosed(1, 2000)
            .mapToObj(Integer::toString)
            .collect(joining(" ", "<http://e/a> <http://e/items> (", ") ."));
    Path store = Cli.load(folder, Files.writeString(folder.resolve("list.ttl"), list));
    assertThat(Cli.query(store, "a :: items > rdf:rest(*) > rdf:first.all()").row())
        .isEqualTo("count:1999, avg:1001, sum:2000999, max:2000, min:2");
    JsonObject profile = profile(store, "a :: items > rdf:rest(*) > rdf:first [min(2000)]");
    assertThat(profile.get("jobs").getAsInt()).isZero();
  }

  @Test
  void genericOptionsWorkBeforeAndAfterTheCommand() throws IOException {
    Path conf =
        Files.writeString(
            folder.resolve("site.xml"),
            "<configuration><property><name>rdfpath.client.rows</name><value>0</value></property></configuration>");
    assertThat(
            Cli.run(
                    "-conf",
                    conf,
                    "query",
                    "-D",
                    "mapreduce.job.reduces=3",
                    "--store",
                    friends,
                    "--profile",
                    "Chris :: knows > age")
                .succeeded()
                .err())
        .contains("1 job");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "50%20", "a,b", "a#b?c[d]", "a:b", "Bâle"})
  void jobsShuffleInAScratchFolderOfAnyName(String name) {
    Path scratch = folder.resolve(name);
    List<Object> options = List.of("--execution", "mapreduce", "--scratch", scratch);
    assertThat(Cli.query(friends, options, "* :: knows(3).count()").row())
        .isEqualTo(Cli.query(friends, "* :: knows(3).count()").row());
    assertThat(Cli.walk(folder)).containsExactly(scratch);
  }

  @Test
  void aWrongSettingIsNamed() {
    Cli.query(friends, "-Drdfpath.client.rows=abc", "Chris :: knows")
        .failed(2, "rdfpath.client.rows needs a number", "'abc'");
    Cli.query(friends, "-D", "rdfpath.clint.rows=5", "Chris :: knows")
        .failed(2, "no setting rdfpath.clint.rows");
  }

  @Test
  void habitsFromOtherLanguagesGetAdvice() {
    Cli.query(friends, "Chris :: knows [age > 20]").failed(2, "[edge = min(");
    Cli.query(friends, "Chris :: knows [age >= 20]").failed(2, "[edge = min(");
    Cli.query(friends, "Chris :: knows [age < 20]").failed(2, "[edge = min(");
    Cli.query(friends, "Chris :: knows*").failed(2, "edge(*)");
    Cli.query(friends, "SELECT * { ?s ?p ?o }").failed(2, "rdfpath sparql");
    Cli.run("sparql", "--store", friends, "Chris :: knows").failed(2, "rdfpath query");
    Cli.run("sparql", "--store", friends, "SELECT * { ?s knows ?o }").failed(2, "as in :knows");
    assertThat(Cli.query(friends, "CH :: knows").succeeded().err()).contains("literal", ":: ^*");
    assertThat(Cli.query(friends, "CH :: ^*").succeeded().err()).isEmpty();
  }
}
