package org.rdfpath.jobs.sparql.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.store.Setting;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;

/** Sends queries to a SPARQL endpoint, and stores its replies among an engine's temporary files. */
public final class EndpointClient {
  /** What our own endpoint calls itself. */
  public static final String SERVER = "RDFPath";

  private static final String ACCEPTED =
      "application/sparql-results+xml, application/sparql-results+json;q=0.9";

  private static final long DEFAULT_SECONDS = 600;
  private static final long POLL_MILLIS = 50;

  /** A short query goes by GET, which survives a redirect. */
  private static final int MAX_GET_LENGTH = 2000;

  private final URI address;
  private final Engine engine;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();

  public EndpointClient(String iri, Engine engine) {
    this.address = address(iri);
    this.engine = engine;
  }

  private static URI address(String iri) {
    try {
      return HttpRequest.newBuilder(URI.create(iri.replaceFirst("#.*", ""))).build().uri();
    } catch (IllegalArgumentException e) {
      throw new BadInputException("SERVICE needs an http or https address, not <" + iri + ">");
    }
  }

  /** The reply to a query, whatever its status. */
  public Reply ask(String query) throws IOException {
    String form = "query=" + URLEncoder.encode(query, UTF_8);
    HttpRequest.Builder request =
        form.length() <= MAX_GET_LENGTH
            ? HttpRequest.newBuilder(
                URI.create(address + (address.getRawQuery() == null ? "?" : "&") + form))
            : HttpRequest.newBuilder(address)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form));
    long start = System.nanoTime();
    HttpResponse<InputStream> response =
        await(
            client.sendAsync(
                request.header("Accept", ACCEPTED).build(),
                HttpResponse.BodyHandlers.ofInputStream()),
            start);
    Path file = new Path(engine.newFolder(), "reply");
    try (OutputStream out = FileSystems.of(file, engine.conf()).create(file);
        InputStream body = response.body()) {
      // A thread of its own reads, so that a silent endpoint cannot outlast Ctrl-C or the time
      // limit.
      long room = engine.intermediateRoom();
      FutureTask<Long> copy = new FutureTask<>(() -> IOUtils.copyLarge(body, out, 0, room));
      Thread reader = new Thread(copy, "rdfpath-reply");
      reader.setDaemon(true);
      reader.start();
      long bytes = await(copy, start);
      if (bytes == room) {
        throw new IOException(
            "its reply passed the limit on intermediate results; narrow the query, or raise --max-intermediate");
      }
      String type = response.headers().firstValue("Content-Type").orElse("");
      return new Reply(
          file,
          bytes,
          response.statusCode(),
          type.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT),
          response.headers().allValues("Server").contains(SERVER));
    }
  }

  private <T> T await(Future<T> work, long start) throws IOException {
    long seconds = Setting.SERVICE_SECONDS.in(engine.conf(), DEFAULT_SECONDS);
    try {
      while (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) < seconds) {
        engine.checkNotCancelled();
        try {
          return work.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException notYet) {
          engine.monitor().progress("waiting for " + address, 0);
        }
      }
      throw new IOException(
          "it has not answered in "
              + seconds
              + " s; -D "
              + Setting.SERVICE_SECONDS.key()
              + "=N allows more");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw new IOException(
          e.getCause() instanceof ConnectException ? "cannot connect to it" : Failures.cause(e));
    } finally {
      work.cancel(true);
    }
  }
}
