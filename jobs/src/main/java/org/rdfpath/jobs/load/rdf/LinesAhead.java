package org.rdfpath.jobs.load.rdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.text.LineReader;
import org.rdfpath.jobs.load.text.TurtleScanner;

/** The lines that are yet to be parsed. Lines can be put back, and searched before their turn. */
final class LinesAhead {
  private static final int SEARCHED_BYTES = 1 << 20;

  /** A line with its break. */
  record Line(long number, byte[] bytes) {
    /** One character for each byte, which serves to find punctuation in any line. */
    String raw() {
      return new String(bytes, ISO_8859_1);
    }
  }

  private final LineReader reader;
  private final Deque<Line> waiting = new ArrayDeque<>();
  private long waitingBytes;

  /** The waiting lines that have each kind of quote, so that no line is searched twice. */
  private final Map<String, Deque<Line>> quoting =
      List.of("\"\"\"", "'''", "\"", "'").stream()
          .collect(Collectors.toMap(Function.identity(), quote -> new ArrayDeque<>()));

  LinesAhead(LineReader reader) {
    this.reader = reader;
  }

  @Nullable Line next() throws IOException {
    if (waiting.isEmpty()) {
      return read();
    }
    Line line = waiting.pop();
    waitingBytes -= line.bytes().length;
    for (Deque<Line> lines : quoting.values()) {
      if (!lines.isEmpty() && lines.getFirst().number() == line.number()) {
        lines.pop();
      }
    }
    return line;
  }

  @Nullable Line peek() throws IOException {
    fill();
    return waiting.peek();
  }

  void putBack(Line line) {
    keep(line, true);
  }

  /**
   * The number of the line with the next of these quotes, if that is near and looks like the end of
   * a string; otherwise 0.
   */
  long closingLine(String quotes) throws IOException {
    fill();
    Deque<Line> lines = quoting.get(quotes);
    if (lines == null || lines.isEmpty()) {
      return 0;
    }
    String text = lines.getFirst().raw();
    return TurtleScanner.closes(text, unescaped(text, quotes) + quotes.length())
        ? lines.getFirst().number()
        : 0;
  }

  private void fill() throws IOException {
    while (waitingBytes < SEARCHED_BYTES) {
      Line line = read();
      if (line == null) {
        return;
      }
      keep(line, false);
    }
  }

  private void keep(Line line, boolean first) {
    add(waiting, line, first);
    waitingBytes += line.bytes().length;
    String text = line.raw();
    quoting.forEach(
        (quotes, lines) -> {
          if (unescaped(text, quotes) >= 0) {
            add(lines, line, first);
          }
        });
  }

  private static void add(Deque<Line> lines, Line line, boolean first) {
    if (first) {
      lines.addFirst(line);
    } else {
      lines.addLast(line);
    }
  }

  private static int unescaped(String text, String quotes) {
    int at = text.indexOf(quotes);
    while (at > 0 && text.charAt(at - 1) == '\\') {
      at = text.indexOf(quotes, at + 1);
    }
    return at;
  }

  private @Nullable Line read() throws IOException {
    return reader.next() ? new Line(reader.number(), reader.copy(true)) : null;
  }
}
