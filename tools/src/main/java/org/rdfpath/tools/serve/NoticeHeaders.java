package org.rdfpath.tools.serve;

import com.google.common.escape.Escaper;
import com.google.common.net.PercentEscaper;
import com.sun.net.httpserver.Headers;
import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.dataflow.runtime.Monitor;

/** Keeps a query's notices for the headers of its reply, where they disturb no parser of a body. */
final class NoticeHeaders implements Monitor {
  static final String NAME = "RDFPath-Notice";

  /** Together they stay within the 4 KiB that a proxy may allow all headers. */
  private static final int MAX_NOTICES = 5;

  private static final int MAX_CHARS = 600;

  /** Clients join repeated headers with commas, and some decoders read a plus as a space. */
  private static final Escaper ESCAPER = new PercentEscaper(" !#$&'()*-./:;<=>?@[]^_`{|}~", false);

  private static final String CUT = ESCAPER.escape("…");

  private final List<String> values = new ArrayList<>();

  @Override
  public synchronized void notice(String message) {
    if (values.size() < MAX_NOTICES) {
      values.add(escaped(message));
    }
  }

  synchronized void addTo(Headers headers) {
    values.forEach(value -> headers.add(NAME, value));
  }

  /** It is cut between characters, so that it can always be decoded. */
  private static String escaped(String message) {
    StringBuilder value = new StringBuilder();
    for (int c : message.codePoints().limit(MAX_CHARS).toArray()) {
      // Half a surrogate pair has no UTF-8.
      String next =
          Character.getType(c) == Character.SURROGATE ? "?" : ESCAPER.escape(Character.toString(c));
      if (value.length() + next.length() + CUT.length() > MAX_CHARS) {
        return value + CUT;
      }
      value.append(next);
    }
    return value.toString();
  }
}
