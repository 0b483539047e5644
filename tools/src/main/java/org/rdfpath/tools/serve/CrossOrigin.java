package org.rdfpath.tools.serve;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.rdfpath.store.error.BadInputException;

/** The origins whose pages a browser may let read the endpoint's replies, by CORS. */
public final class CrossOrigin {
  private static final String ANY = "*";
  private static final String ORIGIN = "[a-z][a-z0-9+.-]*://([\\w.-]+|\\[[0-9a-f:.]+])(:\\d{1,5})?";

  private final Set<String> origins;

  /** Allows these origins, or with {@code *} all. */
  public CrossOrigin(List<String> origins) {
    this.origins = origins.stream().map(CrossOrigin::asBrowsersSend).collect(Collectors.toSet());
  }

  private static String asBrowsersSend(String given) {
    String origin =
        given
            .toLowerCase(Locale.ROOT)
            .replaceFirst("/$", "")
            .replaceFirst("^(http://.*):80$", "$1")
            .replaceFirst("^(https://.*):443$", "$1");
    if (!origin.equals(ANY) && !origin.matches(ORIGIN)) {
      throw new BadInputException(
          "--cors needs * or an origin such as https://example.org:8080, not '" + given + "'");
    }
    return origin;
  }

  /** Every reply gets them, so that a page can read a refusal too. */
  void addHeaders(HttpExchange exchange) {
    Headers asked = exchange.getRequestHeaders();
    Headers reply = exchange.getResponseHeaders();
    String origin = origins.contains(ANY) ? ANY : asked.getFirst("Origin");
    if (!origins.isEmpty() && !origins.contains(ANY)) {
      reply.set("Vary", reply.getFirst("Vary") + ", Origin");
    }
    if (origin == null || !origins.contains(origin)) {
      return;
    }
    reply.set("Access-Control-Allow-Origin", origin);
    reply.set("Access-Control-Expose-Headers", "Retry-After, " + NoticeHeaders.NAME);
    if (exchange.getRequestMethod().equals("OPTIONS")) {
      reply.set("Access-Control-Allow-Methods", Router.METHODS);
      reply.set("Access-Control-Max-Age", "600");
      // No header gives a request any rights here, so a page may send whichever it likes.
      List<String> headers = asked.get("Access-Control-Request-Headers");
      reply.set(
          "Access-Control-Allow-Headers",
          headers == null ? "Accept, Content-Type" : String.join(", ", headers));
    }
  }
}
