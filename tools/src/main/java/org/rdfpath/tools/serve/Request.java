package org.rdfpath.tools.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Utf8;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.text.Texts;
import org.rdfpath.parser.Spelling;

/** A request that has arrived whole: the parameters of its address and form, or its other body. */
final class Request {
  static final String FORM = "application/x-www-form-urlencoded";

  private final String method;
  private final Headers headers;
  private final MediaType contentType;
  private final byte[] body;
  private final ListMultimap<String, String> parameters = ArrayListMultimap.create();

  private Request(HttpExchange exchange, String inAddress, byte[] body) {
    this.method = exchange.getRequestMethod();
    this.headers = exchange.getRequestHeaders();
    this.contentType = MediaType.parse(header("Content-Type").orElse(""));
    this.body = body;
    addForm(inAddress, null);
    if (bodyType().equals(Optional.of(FORM))) {
      addForm(new String(body, ISO_8859_1), contentType.parameters().get("charset"));
    }
  }

  static Request read(HttpExchange exchange, int maxBytes) throws IOException {
    String inAddress = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
    if (inAddress.length() > maxBytes) {
      throw tooLarge(Refusal.ADDRESS_TOO_LONG, maxBytes);
    } else if (!exchange.getRequestMethod().equals("POST")) {
      return new Request(exchange, inAddress, new byte[0]);
    }
    byte[] body = exchange.getRequestBody().readNBytes(maxBytes + 1);
    String encoding = exchange.getRequestHeaders().getFirst("Content-Encoding");
    if (body.length > maxBytes) {
      throw tooLarge(Refusal.BODY_TOO_LARGE, maxBytes);
    } else if (encoding != null && encoding.matches("(?i).*(gzip|deflate|compress|br|zstd).*")) {
      // Only these are refused, since some clients put their charset in this header.
      throw new Refusal(Refusal.WRONG_MEDIA_TYPE, "send the request without compression");
    }
    return new Request(exchange, inAddress, body);
  }

  private static Refusal tooLarge(int status, int maxBytes) {
    return new Refusal(
        status, "the request is larger than this endpoint's limit of " + maxBytes + " bytes");
  }

  /** Whether it asks for the path itself: no POST, and no parameter. */
  boolean isBare() {
    return !method.equals("POST") && parameters.isEmpty();
  }

  /** The values of a parameter, in the order in which they came. */
  List<String> values(String name) {
    return List.copyOf(parameters.get(name));
  }

  Set<String> names() {
    return Set.copyOf(parameters.keySet());
  }

  /** A parameter that must come once. */
  String one(String name) {
    List<String> values = values(name);
    if (values.size() != 1) {
      throw new Refusal(Refusal.BAD_REQUEST, "send the parameter '" + name + "' exactly once");
    }
    return values.get(0);
  }

  /** A parameter that stands for a command's option. As there, the last one counts. */
  Optional<String> last(String name) {
    return values(name).stream().reduce((earlier, later) -> later);
  }

  /** Such an option, whose values are the constants of an enum. */
  <E extends Enum<E>> E option(String name, E otherwise) {
    Class<E> type = otherwise.getDeclaringClass();
    return last(name)
        .map(
            value ->
                Spelling.constant(type, value)
                    .orElseThrow(
                        () ->
                            new Refusal(
                                Refusal.BAD_REQUEST,
                                name + " can be " + Spelling.oneOf(Spelling.all(type)))))
        .orElse(otherwise);
  }

  /** Such an option that is on or off. Without a value it is on. */
  boolean flag(String name, boolean otherwise) {
    return switch (last(name).orElse("" + otherwise).toLowerCase(Locale.ROOT)) {
      case "", "on", "true", "1" -> true;
      case "off", "false", "0" -> false;
      default -> throw new Refusal(Refusal.BAD_REQUEST, name + " can be on or off");
    };
  }

  /** The media type of the body, if there is a body; empty text if it has none. */
  Optional<String> bodyType() {
    return body.length == 0 ? Optional.empty() : Optional.of(contentType.name());
  }

  String bodyText() {
    return text(body, contentType.parameters().get("charset"));
  }

  Accept accept() {
    return new Accept(String.join(",", headers.getOrDefault("Accept", List.of())));
  }

  Optional<String> header(String name) {
    return Optional.ofNullable(headers.getFirst(name));
  }

  /** Each character of the form stands for one byte. */
  private void addForm(String form, @Nullable String charset) {
    for (String parameter : form.split("&", -1)) {
      String[] parts = parameter.split("=", 2);
      if (!parameter.isEmpty()) {
        parameters.put(
            text(unescaped(parts[0]), charset),
            parts.length == 2 ? text(unescaped(parts[1]), charset) : "");
      }
    }
  }

  private static byte[] unescaped(String escaped) {
    try {
      return URLDecoder.decode(escaped, ISO_8859_1).getBytes(ISO_8859_1);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          Refusal.BAD_REQUEST, "the request has a % that begins no escape; write %25");
    }
  }

  /**
   * Libraries often label UTF-8 with their own default, while other text is hardly ever UTF-8 by
   * chance. So a charset counts only for other bytes, and for UTF-16, which zero bytes give away.
   */
  private static String text(byte[] bytes, @Nullable String charset) {
    if (charset == null
        || charset.matches("(?i)utf-?8")
        || (Utf8.isWellFormed(bytes) && new String(bytes, ISO_8859_1).indexOf(0) < 0)) {
      return Texts.decode(bytes, "the request");
    }
    try {
      String text = Charset.forName(charset).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          Refusal.WRONG_MEDIA_TYPE, "the charset '" + charset + "' is unknown; send UTF-8");
    } catch (CharacterCodingException e) {
      throw new Refusal(Refusal.BAD_REQUEST, "the request is not in its charset, " + charset);
    }
  }
}
