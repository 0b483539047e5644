package org.rdfpath.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whom the endpoint answers, and that no client takes part of a reply for the whole. */
@Tag("slow")
class EndpointSafetyTest {
  /** Its rows begin to come at once, and do not end within any test's time. */
  private static final String TOO_LONG = "SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }";

  /** Its reply is larger than what the endpoint holds in memory. */
  private static final String LONG = "SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i } LIMIT 5000";

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path people;

  @BeforeAll
  static void load() {
    people = Cli.load(shared, Cli.PEOPLE);
  }

  /** The whole reply to a GET by HTTP/1.0, with its status and headers. */
  private static String ask(Served served, String target, String headers) throws IOException {
    URI address = URI.create(served.address());
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket
          .getOutputStream()
          .write(("GET " + target + " HTTP/1.0\r\n" + headers + "\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static String askAs(Served served, String host) throws IOException {
    return ask(served, "/sparql?query=ASK%7B%7D", "Host: " + host + "\r\n");
  }

  @Test
  void onLoopbackAStrangeHostIsRefused() throws Exception {
    try (Served served = new Served("--store", people)) {
      for (String host : List.of("other.example", "localhost.example:80", "127.0.0.1.example")) {
        assertThat(askAs(served, host)).as(host).contains(" 403 ", "--allow-host");
      }
      assertThat(ask(served, "/", "Host: other.example\r\n")).contains(" 403 ");
      for (String host :
          List.of("LocalHost:1", "localhost.", "a.localhost", "[::1]:1", "127.0.0.1")) {
        assertThat(askAs(served, host)).as(host).contains(" 200 ", "true");
      }
      assertThat(ask(served, "/sparql?query=ASK%7B%7D", "")).contains(" 200 ");
    }
  }

  @Test
  void anOptionAllowsOtherHosts() throws Exception {
    try (Served served =
        new Served("--store", people, "--allow-host", "Graph.example:8443,my_app")) {
      assertThat(askAs(served, "graph.example")).contains(" 200 ");
      assertThat(askAs(served, "my_app:3030")).contains(" 200 ");
      assertThat(askAs(served, "other.example")).contains(" 403 ");
    }
    try (Served served = new Served("--store", people, "--allow-host", "*")) {
      assertThat(askAs(served, "other.example")).contains(" 200 ");
    }
    Cli.run("serve", "--store", people, "--allow-host", "https://graph.example")
        .failed(2, "--allow-host needs");
  }

  private Outcome curl(String address, String query, String... options) throws Exception {
    Subprocess.assumeInstalled(folder, "curl");
    List<String> common = List.of("curl", "-sSf", "--noproxy", "*", "-H", "Accept: text/csv");
    return Subprocess.start(
            folder,
            Map.of(),
            common,
            List.of(options),
            "--data-urlencode",
            "query=" + query,
            address)
        .end();
  }

  @Test
  void aClientOfHttp10CanTellThatAReplyIsNotWhole() throws Exception {
    try (Served served = new Served("--store", people, "--timeout", 3)) {
      assertThat(curl(served.address(), TOO_LONG, "--http1.0", "-o", "/dev/null").exit())
          .isNotZero();
      String whole = curl(served.address(), LONG).succeeded().out();
      assertThat(curl(served.address(), LONG, "--http1.0", "-i").succeeded().out())
          .containsIgnoringCase("Content-Length: " + whole.getBytes(UTF_8).length + "\r\n")
          .hasSizeGreaterThan(whole.length());
    }
  }

  @Test
  void aReplyThatWaitsOnDiskIsBounded() throws Exception {
    try (Served served = new Served("--store", people, "--max-intermediate", "200k")) {
      String target = served.get(LONG).build().uri().toString().replaceFirst(".*?(?=/sparql)", "");
      assertThat(ask(served, target, ""))
          .startsWith("HTTP/1.1 500 ")
          .contains("HTTP/1.1, ", "--max-intermediate");
    }
  }

  /** Unless it is told otherwise, nginx asks by HTTP/1.0 and answers by HTTP/1.1. */
  @Test
  void aClientBehindNginxCanTellToo() throws Exception {
    Subprocess.assumeInstalled(folder, "nginx");
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
      port = free.getLocalPort();
    }
    try (Served served = new Served("--store", people, "--timeout", 3)) {
      Path conf =
          Files.writeString(
              folder.resolve("nginx.conf"),
              """
              daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
              http {
                access_log off; client_body_temp_path t; proxy_temp_path t;
                fastcgi_temp_path t; uwsgi_temp_path t; scgi_temp_path t;
                server { listen 127.0.0.1:%d; location / { proxy_pass http://%s; } }
              }
              """
                  .formatted(port, URI.create(served.address()).getAuthority()));
      Subprocess nginx = Subprocess.start(folder, Map.of(), "nginx", "-p", folder, "-c", conf);
      try {
        nginx.await(() -> Files.exists(folder.resolve("nginx.pid")));
        String proxy = "http://127.0.0.1:" + port + "/sparql";
        assertThat(curl(proxy, TOO_LONG, "-o", "/dev/null").exit()).isNotZero();
        assertThat(curl(proxy, LONG).rows()).hasSize(5001);
      } finally {
        nginx.process().destroy();
      }
    }
  }

  @Test
  void nTriplesAsPlainTextAreAscii() throws Exception {
    Path data =
        Files.writeString(folder.resolve("g.ttl"), "<urn:é> <urn:p> 'Köln 名 😀' . _:ü <urn:p> 1 .");
    try (Served served = new Served("--data", data)) {
      String query = "CONSTRUCT { ?s ?p ?o . _:é ?p 2 } { ?s ?p ?o }";
      assertThat(Served.send(served.get(query).header("Accept", "text/plain")).body())
          .contains("<urn:\\u00E9> <urn:p> \"K\\u00F6ln \\u540D \\U0001F600\" .\n")
          .matches("\\p{ASCII}*")
          .doesNotContainPattern("_:\\S*\\\\");
      assertThat(Served.send(served.get(query)).body()).contains("Köln 名 😀");
    }
  }
}
