package org.rdfpath.tools.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.sparql.service.EndpointClient;

/**
 * The reply to one request. Its status is sent only with the first bytes of its body, so that until
 * then a failure, or another thread, can send a refusal in its place.
 *
 * <p>No client may take part of a reply for the whole. In HTTP/1.1 a body is sent in chunks, and a
 * reply that fails lacks the last chunk. HTTP/1.0, by which nginx asks unless it is told otherwise,
 * has no chunks: a body ends where the connection does, whatever the reason. So for such a client
 * the body is first gathered whole, and then sent with its length.
 */
final class Response {
  static final String JSON_LINES = "application/x-ndjson";

  /** A page may use this server's scripts, styles and replies, and nothing else. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";

  private static final int OK = 200;
  private static final int NO_CONTENT = 204;
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int CHUNKED = 0;
  private static final int NO_BODY = -1;

  private enum State {
    UNSENT,
    STREAMING,
    REFUSED
  }

  /** Writes the body of a success. */
  interface Content {
    void writeTo(OutputStream body) throws IOException;
  }

  /** A call that may wait for the client. */
  private interface Sending {
    void run() throws IOException;
  }

  private final HttpExchange exchange;
  private final long maxHeldBytes;
  private final NoticeHeaders notices = new NoticeHeaders();
  private State state = State.UNSENT;
  private @Nullable Thread sender;
  private boolean abandoned;

  /** A reply that may keep up to {@code maxHeldBytes} on disk for a client of HTTP/1.0. */
  Response(HttpExchange exchange, long maxHeldBytes) {
    this.exchange = exchange;
    this.maxHeldBytes = maxHeldBytes;
    exchange.getResponseHeaders().set("Server", EndpointClient.SERVER);
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    exchange.getResponseHeaders().set("Content-Security-Policy", POLICY);
    exchange.getResponseHeaders().set("Vary", "Accept");
  }

  /** Hears the notices for this reply. Those that come after its headers have gone are lost. */
  Monitor notices() {
    return notices;
  }

  /** Sends a success, or for HEAD its headers. If the content fails, the client sees it cut. */
  void send(String mediaType, Content content) throws IOException {
    if (isForHead() || !exchange.getProtocol().equalsIgnoreCase("HTTP/1.0")) {
      send(new BufferedOutputStream(body(mediaType, CHUNKED, false), BUFFER_BYTES), content);
      return;
    }
    try (HeldBody held = new HeldBody(BUFFER_BYTES, maxHeldBytes, this::checkNotAbandoned)) {
      content.writeTo(CloseShieldOutputStream.wrap(held));
      send(body(mediaType, held.size() == 0 ? NO_BODY : held.size(), false), held::writeTo);
    }
  }

  /**
   * Sends a success of which each write goes out at once, and so fails soon after the client has
   * gone. In HTTP/1.0 nothing shows a cut, so the content must mark its own end.
   */
  void sendLive(String mediaType, Content content) throws IOException {
    // Without this, nginx would keep the writes until its buffer is full.
    exchange.getResponseHeaders().set("X-Accel-Buffering", "no");
    send(body(mediaType, CHUNKED, true), content);
  }

  private void send(OutputStream body, Content content) throws IOException {
    if (!isForHead()) {
      // Closing says that the body is whole, and a writer that fails might still close its stream.
      content.writeTo(CloseShieldOutputStream.wrap(body));
    }
    body.close();
  }

  void sendNoContent() throws IOException {
    try (exchange) {
      exchange.sendResponseHeaders(NO_CONTENT, NO_BODY);
    }
  }

  private OutputStream body(String mediaType, long size, boolean live) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        transmit(mediaType, size, () -> exchange.getResponseBody().write(bytes, offset, length));
        if (live) {
          transmit(mediaType, size, () -> exchange.getResponseBody().flush());
        }
      }

      @Override
      public void close() throws IOException {
        transmit(mediaType, size, () -> exchange.getResponseBody().close());
      }
    };
  }

  private synchronized void checkNotAbandoned() {
    if (abandoned) {
      throw new CancellationException();
    }
  }

  private void transmit(String mediaType, long size, Sending sending) throws IOException {
    boolean first;
    synchronized (this) {
      checkNotAbandoned();
      first = state == State.UNSENT;
      state = State.STREAMING;
      sender = Thread.currentThread();
    }
    try {
      if (first) {
        sendHeaders(OK, mediaType, size);
      }
      sending.run();
    } catch (IOException clientHasGone) {
      throw new CancellationException();
    } finally {
      synchronized (this) {
        sender = null;
        // An interrupt would also close the store's files, so it must not outlive the socket's
        // call.
        Thread.interrupted();
      }
    }
  }

  /** Ends the reply: with a refusal if nothing has been sent, or else by stopping its sender. */
  synchronized void abandon(Refusal refusal) {
    abandoned = true;
    if (sender != null) {
      sender.interrupt();
    } else if (state == State.UNSENT) {
      state = State.REFUSED;
      byte[] message = (refusal.getMessage() + "\n").getBytes(UTF_8);
      if (refusal.status() == Refusal.UNAVAILABLE) {
        exchange.getResponseHeaders().set("Retry-After", "1");
      }
      try (exchange) {
        sendHeaders(refusal.status(), "text/plain", message.length);
        exchange.getResponseBody().write(message, 0, isForHead() ? 0 : message.length);
      } catch (IOException clientHasGone) {
        // Nobody is left to tell.
      }
    }
  }

  /** Whether it was abandoned after it had claimed success. */
  synchronized boolean isCutShort() {
    return abandoned && state == State.STREAMING;
  }

  private void sendHeaders(int status, String mediaType, long length) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", mediaType + "; charset=utf-8");
    notices.addTo(exchange.getResponseHeaders());
    exchange.sendResponseHeaders(status, isForHead() ? NO_BODY : length);
  }

  private boolean isForHead() {
    return exchange.getRequestMethod().equals("HEAD");
  }
}
