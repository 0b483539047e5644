package org.rdfpath.tools.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.rdfpath.jobs.dataflow.runtime.Failures;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.parser.QueryException;
import org.rdfpath.store.error.BadInputException;

/**
 * Hands each request to the route of its path, and does what all routes share: the check of the
 * host, the methods, CORS, and the status of a failure.
 */
record Router(
    Map<String, Route> routes,
    AllowedHosts hosts,
    CrossOrigin origins,
    Limits limits,
    Monitor monitor)
    implements HttpHandler {
  static final String METHODS = "GET, HEAD, POST, OPTIONS";

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    Response response = new Response(exchange, limits.heldBytes());
    try {
      hosts.check(exchange.getRequestHeaders().getFirst("Host"));
      origins.addHeaders(exchange);
      dispatch(exchange, response);
    } catch (IOException | RuntimeException | Error e) {
      response.abandon(refusal(e));
    }
    if (response.isCutShort()) {
      // The server now drops the connection, so that half a result cannot pass for a whole one.
      throw new IOException("the reply was cut short");
    }
  }

  private void dispatch(HttpExchange exchange, Response response) throws IOException {
    Route route = routes.get(exchange.getRequestURI().getPath().replaceFirst("(?<=.)/$", ""));
    if (route == null) {
      throw notFound();
    }
    switch (exchange.getRequestMethod()) {
      case "GET", "HEAD", "POST" ->
          route.answer(Request.read(exchange, limits.requestBytes()), response);
      case "OPTIONS" -> {
        exchange.getResponseHeaders().set("Allow", METHODS);
        response.sendNoContent();
      }
      default -> {
        exchange.getResponseHeaders().set("Allow", METHODS);
        throw new Refusal(Refusal.WRONG_METHOD, "send a query by GET or POST");
      }
    }
  }

  static Refusal notFound() {
    return new Refusal(
        Refusal.NOT_FOUND,
        "SPARQL is at "
            + SparqlRoute.PATH
            + ", RDFPath at "
            + PathRoute.PATH
            + " and the page at /");
  }

  private Refusal refusal(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    } else if (failure instanceof QueryException) {
      return new Refusal(Refusal.BAD_REQUEST, String.valueOf(failure.getMessage()));
    } else if (failure instanceof BadInputException) {
      return new Refusal(Refusal.BAD_REQUEST, Failures.cause(failure));
    } else if (failure instanceof CancellationException) {
      return new Refusal(Refusal.UNAVAILABLE, "the query was stopped");
    }
    monitor.notice("a query failed: " + Failures.cause(failure));
    return new Refusal(Refusal.FAILED, Failures.cause(failure));
  }
}
