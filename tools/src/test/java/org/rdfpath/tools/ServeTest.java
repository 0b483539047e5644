package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.jena.rdfconnection.RDFConnection;
import org.apache.jena.sparql.engine.http.QueryExceptionHTTP;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The SPARQL protocol, its limits, and what a remote query may not do. */
@Tag("slow")
class ServeTest {
  private static final String AGE = "SELECT ?age { :Simon :age ?age }";
  private static final String DIRECT = "application/sparql-query";

  /** A count could be had by multiplying, but this must look at every solution. */
  static final String ENDLESS =
      "SELECT (SUM(STRLEN(CONCAT(STR(?a), STR(?d), STR(?g), STR(?j), STR(?m), STR(?p), STR(?s)))) AS ?z) "
          + "{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?n ?o . ?p ?q ?r . ?s ?t ?u }";

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path people;
  private static Served served;

  @BeforeAll
  static void start() throws Exception {
    people = Cli.load(shared, Cli.PEOPLE);
    served = new Served("--store", people, "--max-request-bytes", 5000);
  }

  @AfterAll
  static void stop() throws Exception {
    served.close();
  }

  private static void assertReply(HttpRequest.Builder request, int status, String... parts)
      throws Exception {
    HttpResponse<String> reply = Served.send(request);
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(status);
    assertThat(reply.body()).contains(parts);
  }

  @Test
  void takesAllThreeFormsOnLoopback() throws Exception {
    String query = "SELECT ?city { ?city :name 'Bâle'@fr FILTER(1 + 1 = 2) }";
    assertThat(served.address()).startsWith("http://127.0.0.1:");
    assertReply(served.get(query), 200, "org/Basel");
    assertReply(served.post(DIRECT + "; charset=UTF-8", query), 200, "org/Basel");
    assertReply(
        served.post(
            "application/x-www-form-urlencoded", "query=" + URLEncoder.encode(query, UTF_8)),
        200,
        "org/Basel");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          */* | application/sparql-results+json | "value": "42"
          text/html, application/sparql-results+xml;q=0.2, */*;q=0.1 | application/sparql-results+xml | >42</literal>
          text/*, text/tab-separated-values;q=0 | text/csv | age
          TEXT/Tab-Separated-Values | text/tab-separated-values | ?age
          """)
  void negotiates(String accept, String mediaType, String part) throws Exception {
    HttpResponse<String> reply = Served.send(served.get(AGE).header("Accept", accept));
    assertThat(reply.headers().firstValue("Content-Type")).hasValue(mediaType + "; charset=utf-8");
    assertThat(reply.body()).contains(part, "42");
  }

  @Test
  void refusesWhatTheProtocolDoesNotAllow() throws Exception {
    assertReply(served.get("SELECT * { ?s ?p }"), 400, "line 1, column 18");
    assertReply(
        served.get("ASK { ?s ?p ?o FILTER k:bloom(?s, 'AAAA') }"), 400, "not in RDFPath's format");
    assertReply(
        HttpRequest.newBuilder(URI.create(served.address() + "?q=ASK")), 400, "exactly one query");
    assertReply(
        HttpRequest.newBuilder(URI.create(served.address() + "?query=ASK%7B%FF%7D")), 400, "UTF-8");

    assertReply(HttpRequest.newBuilder(URI.create(served.address() + "x")), 404, "/sparql");
    assertReply(served.get(AGE).DELETE(), 405, "GET or POST");
    assertReply(served.get(AGE).header("Accept", "image/png"), 406, "text/csv");
    assertReply(served.post(DIRECT, AGE + " ".repeat(1_000_000)), 413, "5000 bytes");
    assertReply(served.get(AGE + " ".repeat(5000)), 414, "5000 bytes");
    assertReply(served.post("text/plain", AGE), 415, DIRECT);
    assertReply(served.post("application/sparql-update", "CLEAR ALL"), 400, "read-only");
    assertReply(
        served.post("application/x-www-form-urlencoded", "update=CLEAR+ALL"), 400, "read-only");
    assertReply(served.post(DIRECT, "CLEAR ALL"), 400, "this is an update");
  }

  /** Its loading is noted, which no query should bring about. */
  static final class Trap {
    static {
      System.setProperty("rdfpath.trap", "sprung");
    }
  }

  @Test
  void aRemoteQueryReachesNoAddressFileOrClass() throws Exception {
    String trap = "<java:" + Trap.class.getName() + ">";
    try (MockEndpoint other =
        new MockEndpoint(query -> new MockEndpoint.Reply(500, "text/plain", ""))) {
      String service = "SERVICE SILENT <" + other.address() + "> { ?s ?p ?o }";
      for (String query :
          List.of(
              "SELECT * { " + service + " }",
              "SELECT * { { SELECT * { OPTIONAL { " + service + " } } } }",
              "SELECT * { ?s ?p ?o } ORDER BY (EXISTS { " + service + " })",
              "SELECT (COUNT(EXISTS { " + service + " }) AS ?n) { ?s ?p ?o }",
              "SELECT (" + trap + "(1) AS ?x) {}",
              "ASK { ?s ?p ?o FILTER NOT EXISTS { BIND(IF(true, " + trap + "(), 0) AS ?x) } }",
              "SELECT (SUM(" + trap + "(?o)) AS ?x) { ?s ?p ?o }",
              "ASK { FILTER(<http://jena.apache.org/ARQ/function#eval>(" + trap + ")) }")) {
        assertThat(Served.send(served.get(query)).statusCode()).as(query).isEqualTo(400);
      }
      assertReply(served.get("ASK FROM <" + other.address() + "> { ?s ?p ?o }"), 200, "false");
      assertReply(
          served.get("ASK FROM NAMED <" + Cli.FRIENDS.toUri() + "> { GRAPH ?g { ?s ?p ?o } }"),
          200,
          "false");
      assertReply(
          served.get(
              "ASK { ?s ?p ?o FILTER EXISTS { { ?s "
                  + trap
                  + " ?x } UNION { ?s "
                  + trap
                  + "+ ?x } } }"),
          200,
          "false");
      assertThat(other.queries).isEmpty();
    }
    assertThat(System.getProperty("rdfpath.trap")).isNull();
  }

  @Test
  void jenaAndCurlAreClients() throws Exception {
    try (RDFConnection jena = RDFConnection.queryConnect(served.address())) {
      String prefix = "PREFIX : <http://example.org/> ";
      List<Integer> ages = new ArrayList<>();
      jena.querySelect(prefix + AGE, row -> ages.add(row.getLiteral("age").getInt()));
      assertThat(ages).containsExactly(42);
      assertThat(jena.queryAsk(prefix + "ASK { :Chris :knows+ :Simon }")).isTrue();
      assertThat(
              jena.queryConstruct("CONSTRUCT WHERE { ?s ?p ?o }")
                  .getGraph()
                  .isIsomorphicWith(Graphs.exported(people)))
          .isTrue();
    }
    Subprocess.assumeInstalled(folder, "curl");
    assertThat(curl(folder, AGE).end().rows()).containsExactly("age", "42", "200");
  }

  private static Subprocess curl(Path folder, String query) throws IOException {
    return Subprocess.start(
        folder,
        Map.of(),
        "curl",
        "-sS",
        "--noproxy",
        "*",
        "-w",
        "%{http_code}",
        "-H",
        "Accept: text/csv",
        "--data-urlencode",
        "query=" + query,
        served.address());
  }

  @Test
  void fiftyClientsAtOnceGetTheirOwnAnswersOrA503() throws Exception {
    Subprocess.assumeInstalled(folder, "curl");
    List<Callable<String>> clients = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      int client = i;
      String query =
          "PREFIX : <http://example.org/> SELECT (SUM(?a) + "
              + i
              + " AS ?n) { :Chris :knows+/:age ?a }";
      clients.add(
          () -> {
            if (client % 2 == 0) {
              List<String> rows = curl(folder, query).end().rows();
              return rows.contains("503")
                  ? "503"
                  : Integer.toString(Integer.parseInt(rows.get(1)) - client);
            }
            try (RDFConnection jena = RDFConnection.queryConnect(served.address())) {
              return Integer.toString(
                  jena.query(query).execSelect().next().getLiteral("n").getInt() - client);
            } catch (QueryExceptionHTTP e) {
              return Integer.toString(e.getStatusCode());
            }
          });
    }
    ExecutorService threads = Executors.newCachedThreadPool();
    List<String> answers = new ArrayList<>();
    for (Future<String> answer : threads.invokeAll(clients)) {
      answers.add(answer.get());
    }
    threads.shutdown();
    assertThat(answers).hasSize(50).contains("124").isSubsetOf("124", "503");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mapreduce|" + ENDLESS,
        "auto|SELECT * { ?s ?p ?o FILTER REGEX(CONCAT('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', STR(?s)), '(.*){30}!') }"
      })
  void aQueryPastItsTimeIsStoppedAndGivesUpItsTurn(String execution, String query)
      throws Exception {
    try (Served strict =
        new Served(
            "--store",
            people,
            "--timeout",
            2,
            "--max-concurrent",
            1,
            "--execution",
            execution,
            "--scratch",
            folder)) {
      assertReply(strict.get(query), 503, "limit of 2 s");
      awaitFreeTurn(strict);
      assertThat(folder).isEmptyDirectory();
    }
  }

  /** A wrong query is refused as such only once it has its turn. */
  private static void awaitFreeTurn(Served endpoint) throws Exception {
    for (int attempt = 0; Served.send(endpoint.get("wrong")).statusCode() != 400; attempt++) {
      assertThat(attempt).isLessThan(30);
    }
  }

  @Test
  void rowsStreamAndAReplyThatIsCutShortCannotPassForWhole() throws Exception {
    String rows = "SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }";
    try (Served strict = new Served("--store", people, "--timeout", 8, "--max-concurrent", 1)) {
      HttpResponse<InputStream> unread = Served.stream(strict.get(rows));
      assertThat(unread.statusCode()).isEqualTo(200);
      assertThat(new String(unread.body().readNBytes(2000), UTF_8))
          .contains("bindings", "example.org");
      awaitFreeTurn(strict);
      assertThatThrownBy(() -> unread.body().transferTo(OutputStream.nullOutputStream()))
          .isInstanceOf(IOException.class);
      assertReply(strict.get(AGE), 200, "42");
    }
  }

  @Test
  void aQueryBeyondTheLimitIsToldToRetry() throws Exception {
    try (Served strict = new Served("--store", people, "--max-concurrent", 1);
        InputStream unread =
            Served.stream(strict.get("SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }"))
                .body()) {
      HttpResponse<String> reply = Served.send(strict.get(AGE));
      assertThat(reply.statusCode()).isEqualTo(503);
      assertThat(reply.headers().firstValue("Retry-After")).isPresent();
      unread.close();
      awaitFreeTurn(strict);
    }
  }

  @Test
  void followsALoadAndNamesAPortInUse() throws Exception {
    Path store = Cli.load(folder, Cli.FRIENDS);
    try (Served changing = new Served("--store", store)) {
      assertReply(changing.get("ASK { :Basel ?p ?o }"), 200, "false");
      Cli.run("load", "--execution", "auto", "--replace", "--store", store, Cli.PEOPLE).succeeded();
      assertReply(changing.get("ASK { :Basel ?p ?o }"), 200, "true");
      Cli.run("serve", "--store", store, "--port", URI.create(changing.address()).getPort())
          .failed(1, "cannot listen", "--port");
    }
  }
}
