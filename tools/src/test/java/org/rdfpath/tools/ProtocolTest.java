package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What HTTP clients and browsers send besides a plain query. */
@Tag("slow")
class ProtocolTest {
  private static final String SELECT = "SELECT ('=é' AS ?a) {}";
  private static final String CONSTRUCT = "CONSTRUCT WHERE { :Simon :age ?age }";
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String DIRECT = "application/sparql-query";
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";
  private static final String PAGE = "https://app.example";

  @TempDir static Path folder;
  private static Path people;
  private static Served served;

  @BeforeAll
  static void start() throws Exception {
    people = Cli.load(folder, Cli.PEOPLE);
    served = new Served("--store", people);
  }

  @AfterAll
  static void stop() throws Exception {
    served.close();
  }

  private static HttpRequest.Builder at(Served endpoint, String rest) {
    return HttpRequest.newBuilder(URI.create(endpoint.address() + rest));
  }

  private static HttpRequest.Builder with(Served endpoint, String parameters) {
    return at(endpoint, "?" + parameters + "&query=" + URLEncoder.encode(SELECT, UTF_8))
        .header("Accept", "text/csv");
  }

  private static HttpResponse<String> send(String method, HttpRequest.Builder request)
      throws Exception {
    return Served.send(request.method(method, BodyPublishers.noBody()));
  }

  private static String header(HttpResponse<?> reply, String name) {
    return reply.headers().firstValue(name).orElse("");
  }

  private static HttpResponse<String> post(String contentType, byte[] body) throws Exception {
    return Served.send(
        at(served, "").header("Content-Type", contentType).POST(BodyPublishers.ofByteArray(body)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | text/csv, */* | text/csv
          false | text/html, image/gif, *; q=.2 | application/sparql-results+json
          false | text/csv ; Q = 0.5 , text/xml;charset=utf-8;q=0.6 | text/xml
          false | text/csv;header=present, text/csv;q=0.1, text/plain;q=0.5 | text/csv
          false | , text/csv;q=high, | text/csv
          true | */* | application/n-triples
          true | application/sparql-results+xml, application/rdf+xml | application/rdf+xml
          true | application/ld+json;profile="a,text/turtle;q=0";q=0.9, text/turtle;q=0.8 | application/ld+json
          true | application/json | application/json
          true | application/json, text/plain, */* | text/plain
          true | text/n3 | text/n3
          """)
  void negotiates(boolean triples, String accept, String mediaType) throws Exception {
    HttpResponse<String> reply =
        Served.send(served.get(triples ? CONSTRUCT : SELECT).header("Accept", accept));
    assertThat(header(reply, "Content-Type")).isEqualTo(mediaType + "; charset=utf-8");
    assertThat(reply.body()).contains(triples ? "42" : "=é");
  }

  @Test
  void triplesThatRdfXmlCannotHoldComeInTheNextSyntaxOrNotAtAll() throws Exception {
    String query = "CONSTRUCT { :a <http://e/123> 1 } {}";
    HttpResponse<String> refused =
        Served.send(served.get(query).header("Accept", "application/rdf+xml"));
    assertThat(refused.statusCode()).isEqualTo(406);
    assertThat(refused.body()).contains("<http://e/123>");
    HttpResponse<String> other =
        Served.send(served.get(query).header("Accept", "application/rdf+xml, text/turtle;q=0.1"));
    assertThat(header(other, "Content-Type")).startsWith("text/turtle");
    assertThat(other.body()).contains("<http://e/123>");
  }

  @Test
  void aLateTripleThatRdfXmlCannotHoldCutsTheReply() throws Exception {
    Stream<String> triples =
        Stream.concat(Graphs.chain(5000), Stream.of("<urn:z> <urn:z> \"\\u0000\" ."));
    try (Served large = new Served("--data", Graphs.write(folder.resolve("late.nt"), triples))) {
      HttpRequest.Builder request =
          large.get("CONSTRUCT WHERE { ?s ?p ?o }").header("Accept", "application/rdf+xml");
      assertThatThrownBy(() -> Served.send(request)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void headGivesTheStatusAndHeadersOfGet() throws Exception {
    for (HttpRequest.Builder request :
        List.of(
            served.get(SELECT),
            served.get(CONSTRUCT),
            served.get("wrong"),
            at(served, ""),
            at(served, "/none"))) {
      HttpResponse<String> head = send("HEAD", request);
      HttpResponse<String> get = send("GET", request);
      assertThat(head.statusCode()).isEqualTo(get.statusCode());
      assertThat(header(head, "Content-Type")).isEqualTo(header(get, "Content-Type"));
      assertThat(head.body()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "*/*,text/turtle",
    "application/rdf+xml,application/rdf+xml",
    "application/ld+json,application/ld+json"
  })
  void aGetWithoutAQueryDescribesTheService(String accept, String mediaType) throws Exception {
    HttpResponse<String> reply = Served.send(at(served, "").header("Accept", accept));
    assertThat(header(reply, "Content-Type")).startsWith(mediaType);
    assertThat(
            RDFParser.fromString(reply.body(), RDFLanguages.contentTypeToLang(mediaType))
                .toGraph()
                .contains(
                    Node.ANY,
                    NodeFactory.createURI(
                        "http://www.w3.org/ns/sparql-service-description#endpoint"),
                    NodeFactory.createURI(served.address())))
        .isTrue();
  }

  @Test
  void otherParametersChangeNothing() throws Exception {
    String extras =
        "default-graph-uri=urn:a&default-graph-uri=urn:b&named-graph-uri=&format=json&timeout=0&_&";
    assertThat(Served.send(with(served, extras)).body()).isEqualTo("a\r\n'=é\r\n");
    assertThat(send("POST", with(served, extras)).body()).isEqualTo("a\r\n'=é\r\n");
    assertThat(Served.send(at(served, "/?query=ASK%7B%7D")).body()).contains("true");
  }

  @Test
  void aBodyIsReadInItsCharset() throws Exception {
    String latin = "; charset=\"ISO-8859-1\"";
    byte[] form = ("query=" + URLEncoder.encode(SELECT, ISO_8859_1)).getBytes(UTF_8);
    assertThat(
            List.of(
                post(FORM + latin, form),
                post(DIRECT + latin, SELECT.getBytes(ISO_8859_1)),
                post(DIRECT + latin, SELECT.getBytes(UTF_8)),
                post(DIRECT + ";charset=utf-16", SELECT.getBytes(UTF_16))))
        .allSatisfy(reply -> assertThat(reply.body()).contains("\"=é\""));
    assertThat(post(FORM, form).statusCode()).isEqualTo(400);
    assertThat(post(FORM + ";charset=us-ascii", form).statusCode()).isEqualTo(400);
    assertThat(post(FORM + ";charset=none", form).statusCode()).isEqualTo(415);
    assertThat(Served.send(served.post(DIRECT, SELECT).header("Content-Encoding", "gzip")).body())
        .contains("without compression");
  }

  @Test
  void aRequestOrTheServerSwitchesOffTheFormulaGuard() throws Exception {
    assertThat(Served.send(with(served, "formula-guard=off")).body()).isEqualTo("a\r\n=é\r\n");
    assertThat(Served.send(with(served, "formula-guard=no")).body()).contains("on or off");
    try (Served exact = new Served("--store", people, "--formula-guard", "off")) {
      assertThat(Served.send(with(exact, "")).body()).isEqualTo("a\r\n=é\r\n");
      assertThat(Served.send(with(exact, "formula-guard=on")).body()).isEqualTo("a\r\n'=é\r\n");
    }
  }

  @Test
  void withoutCorsNoPageMayRead() throws Exception {
    HttpResponse<String> options = send("OPTIONS", at(served, "").header("Origin", PAGE));
    assertThat(options.statusCode()).isEqualTo(204);
    assertThat(header(options, "Allow")).isEqualTo("GET, HEAD, POST, OPTIONS");
    assertThat(header(options, ALLOW_ORIGIN)).isEmpty();
    assertThat(header(Served.send(served.get(SELECT).header("Origin", PAGE)), ALLOW_ORIGIN))
        .isEmpty();
  }

  @Test
  void corsLetsTheNamedOriginsRead() throws Exception {
    try (Served open =
        new Served(
            "--store", people, "--cors", "HTTPS://app.example:443/", "--cors", "http://b:8")) {
      HttpResponse<String> preflight =
          send(
              "OPTIONS",
              at(open, "")
                  .header("Origin", PAGE)
                  .header("Access-Control-Request-Method", "POST")
                  .header("Access-Control-Request-Headers", "content-type"));
      assertThat(header(preflight, ALLOW_ORIGIN)).isEqualTo(PAGE);
      assertThat(header(preflight, "Access-Control-Allow-Methods")).contains("POST");
      assertThat(header(preflight, "Access-Control-Allow-Headers")).isEqualTo("content-type");
      for (String query : List.of(SELECT, "wrong")) {
        HttpResponse<String> reply = Served.send(open.get(query).header("Origin", "http://b:8"));
        assertThat(header(reply, ALLOW_ORIGIN)).isEqualTo("http://b:8");
        assertThat(header(reply, "Vary")).isEqualTo("Accept, Origin");
      }
      for (String other : List.of(PAGE + ".org", "http://b", "null", "*")) {
        assertThat(header(Served.send(open.get(SELECT).header("Origin", other)), ALLOW_ORIGIN))
            .isEmpty();
      }
    }
    try (Served any = new Served("--store", people, "--cors", "*")) {
      assertThat(header(Served.send(any.get(SELECT).header("Origin", PAGE)), ALLOW_ORIGIN))
          .isEqualTo("*");
    }
    Cli.run("serve", "--store", people, "--cors", "app.example").failed(2, "--cors needs");
  }
}
