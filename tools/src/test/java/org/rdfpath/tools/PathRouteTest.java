package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLDecoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** RDFPath over HTTP. */
@Tag("slow")
class PathRouteTest {
  /** Its match takes longer than any test. */
  private static final String ENDLESS = "* :: note [matches('(.*a){40}x')]";

  @TempDir static Path folder;
  private static Path store;
  private static Served served;

  @BeforeAll
  static void serve() throws Exception {
    Path notes =
        Files.writeString(
            folder.resolve("notes.ttl"), "<urn:n> <urn:note> '" + "a".repeat(80) + "', '=1+1' .");
    store = Cli.load(folder, Cli.PEOPLE, notes);
    served = new Served("--store", store);
  }

  @AfterAll
  static void stop() throws InterruptedException {
    served.close();
  }

  private static HttpResponse<String> get(String... parameters) throws Exception {
    return Served.send(served.at("/path", parameters));
  }

  private static void assertRefused(HttpResponse<String> reply, int status, String message) {
    assertThat(reply.body()).contains(message);
    assertThat(reply.statusCode()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "*/*, application/x-ndjson, jsonl",
    "text/csv, text/csv, csv",
    "text/plain, text/plain, text",
    "text/vnd.graphviz, text/vnd.graphviz, dot",
    "text/tab-separated-values, text/tab-separated-values, tsv",
    "application/n-triples, application/n-triples, nt"
  })
  void eachTypeIsWhatTheCommandPrints(String accepted, String sent, String format)
      throws Exception {
    String query = "Chris :: knows(*) > city";
    HttpResponse<String> reply =
        Served.send(served.at("/path", "query", query).header("Accept", accepted));
    assertThat(reply.headers().firstValue("Content-Type")).contains(sent + "; charset=utf-8");
    assertThat(reply.body())
        .contains("Basel")
        .isEqualTo(Cli.query(store, "--format", format, query).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cycles|none|Chris :: knows(3)",
        "shortest|all|Chris :: knows(*2)",
        "shortest|2|Chris :: knows(*2)",
        "terms|true|Chris :: age",
        "names|true|Chris :: knows > city",
        "formula-guard|off|* :: note",
        "explain|true|* :: knows.count()"
      })
  void aParameterIsTheOptionOfItsName(String name, String value, String query) throws Exception {
    String option = "--" + name + (value.equals("true") ? "" : "=" + value);
    assertThat(get("query", query, "format", "csv", "lang", "fr", name, value).body())
        .isEqualTo(Cli.query(store, "--format=csv", "--lang=fr", option, query).out())
        .isNotEqualTo(get("query", query, "format", "csv", "lang", "fr").body());
  }

  @Test
  void takesAFormByPost() throws Exception {
    HttpRequest.Builder post =
        served
            .at("/path")
            .POST(HttpRequest.BodyPublishers.ofString("query=Chris+::+knows.count()"));
    assertRefused(Served.send(post), 415, "application/x-www-form-urlencoded");
    assertThat(Served.send(post.header("Content-Type", "application/x-www-form-urlencoded")).body())
        .isEqualTo("{\"count\": 2}\n");
  }

  @Test
  void aWrongRequestIsToldWhy() throws Exception {
    assertRefused(get("query", "Chris ::\n knows >> age"), 400, "line 2, column 9");
    assertRefused(get("query", "Chris :: knowz"), 400, "did you mean 'knows'");
    assertRefused(get("query", "SELECT * { ?s ?p ?o }"), 400, "/sparql");
    assertRefused(get("query", "Chris :: knows", "cycles", "some"), 400, "cycles can be");
    assertRefused(get("query", "Chris :: knows", "format", "avro"), 400, "format can be");
    assertRefused(get(), 400, "'query'");
    assertRefused(
        Served.send(served.at("/path", "query", "Chris :: knows").header("Accept", "image/png")),
        406,
        "text/csv");
    assertRefused(Served.send(served.at("/", "query", "ASK {}")), 404, "/sparql");
  }

  @Test
  void noParameterNamesAPlace() throws Exception {
    Path place = folder.resolve("place");
    for (String option :
        List.of("output", "file", "data", "edges", "store", "scratch", "profile-json")) {
      assertRefused(
          get("query", "Chris :: knows", option, place.toString()),
          400,
          "there is no parameter '" + option + "'");
    }
    assertThat(place).doesNotExist();
  }

  @Test
  void aQueryPastItsTimeIsStoppedAndGivesUpItsTurn() throws Exception {
    try (Served strict = new Served("--store", store, "--timeout", 2, "--max-concurrent", 1)) {
      assertRefused(Served.send(strict.at("/path", "query", ENDLESS)), 503, "limit of 2 s");
      assertThat(Served.send(strict.at("/path", "query", "Chris :: knows.count()")).body())
          .contains("\"count\": 2");
    }
  }

  @Test
  void theServersOptionsOnNamesAreTheDefaults() throws Exception {
    try (Served named = new Served("--store", store, "--names", "--name-property", "zip")) {
      assertThat(Served.send(named.at("/path", "query", "Alex :: city", "format", "text")).body())
          .isEqualTo("Alex (city) 4051\n");
    }
    Cli.run("serve", "--store", store, "--name-property", "zap").failed(2, "did you mean 'zip'");
  }

  private static List<String> notices(HttpResponse<String> reply) {
    return reply.headers().allValues("RDFPath-Notice").stream()
        .map(value -> URLDecoder.decode(value, UTF_8))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"'Bâle' :: zip", "Chris :: *.sum()", "Chris :: knows [cost(age)]"})
  void aNoticeOfTheCommandIsAHeader(String query) throws Exception {
    HttpResponse<String> reply = get("query", query, "format", "csv");
    Outcome printed = Cli.query(store, "--format=csv", query);
    assertThat(reply.body()).isEqualTo(printed.out());
    assertThat(notices(reply)).singleElement().matches(printed.err()::contains);
    assertThat(notices(get("query", "Chris :: knows"))).isEmpty();
  }

  @Test
  void aNoticeIsShortAndPlainWhateverItQuotes() throws Exception {
    String name = "a, 5% + \\r\\nX-Other: 1 " + "😀".repeat(200);
    Path graph =
        Files.writeString(
            folder.resolve("odd.ttl"), "<urn:a> <urn:name> '" + name + "' ; <urn:p> 1 .");
    try (Served odd = new Served("--data", graph, "--execution", "auto", "--cors", "*")) {
      HttpResponse<String> reply = Served.send(odd.at("/path", "query", "'" + name + "' :: p"));
      assertThat(reply.headers().allValues("RDFPath-Notice"))
          .singleElement()
          .matches(value -> value.matches("[ -~&&[^,+]]{1,600}"));
      assertThat(notices(reply).get(0)).contains("a, 5% + ").endsWith("😀…");
      assertThat(reply.headers().firstValue("X-Other")).isEmpty();
      assertThat(reply.headers().firstValue("Access-Control-Expose-Headers"))
          .contains("Retry-After, RDFPath-Notice");
    }
  }

  @Test
  void sparqlHasItsNoticesToo() throws Exception {
    assertThat(notices(Served.send(served.get("SELECT (REGEX('a', '(') AS ?x) {}")))).hasSize(1);
  }
}
