package org.rdfpath.jobs.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.jena.riot.lang.LangTriG;
import org.apache.jena.riot.lang.LangTurtle;
import org.apache.jena.riot.tokens.TokenizerText;
import org.jspecify.annotations.Nullable;

/**
 * Reads Turtle and TriG. When errors are skipped, Turtle goes on after the next line that ends a
 * statement; in TriG that place cannot be told, so the rest of the file is rejected.
 */
final class TurtleReader {
  private static final Pattern ENDS_STATEMENT = Pattern.compile("(?s).*\\.\\s*(#[^\"'>]*)?");

  private record Line(long number, byte[] bytes) {}

  private final Reading reading;
  private final JenaBridge bridge;

  /** Lines that the parser has been given, and may yet fail in. */
  private final Deque<Line> given = new ArrayDeque<>();

  /** Lines that a failed parser had looked ahead to. */
  private final Deque<Line> takenBack = new ArrayDeque<>();

  private @Nullable GuardedTokens tokens;

  TurtleReader(Reading reading) {
    this.reading = reading;
    this.bridge = new JenaBridge(reading, reading.documentBase(), reading::triple);
  }

  void read(Configuration conf) throws IOException {
    try (LineReader lines = Bytes.lines(reading.piece, reading.open(conf))) {
      long linesBefore = 0;
      while (linesBefore >= 0) {
        try {
          bridge.parse(linesBefore, () -> parse(lines));
          return;
        } catch (Flaw flaw) {
          linesBefore = skipStatement(flaw.at(lines.number()), lines);
        }
      }
    }
  }

  private void parse(LineReader lines) {
    tokens = null;
    GuardedTokens guarded =
        new GuardedTokens(
            TokenizerText.create()
                .source(new Feed(lines))
                .errorHandler(bridge.getErrorHandler())
                .build(),
            bridge);
    tokens = guarded;
    if (reading.piece.file().syntax() == Syntax.TRIG) {
      new LangTriG(guarded, bridge, bridge.prefixSink()).parse();
    } else {
      new LangTurtle(guarded, bridge, bridge.prefixSink()).parse();
    }
  }

  /** Rejects lines from the flaw's on; returns the number of the last, or -1 at the file's end. */
  private long skipStatement(Flaw flaw, LineReader lines) throws IOException {
    if (given.isEmpty() || !reading.options.skipErrors() || !flaw.isSkippable()) {
      throw flaw;
    }
    do {
      takenBack.push(given.removeLast());
    } while (!given.isEmpty() && given.getLast().number() >= flaw.line());
    given.clear();
    Flaw cause = flaw;
    for (Line line = nextLine(lines); line != null; line = nextLine(lines)) {
      String text = new String(line.bytes(), ISO_8859_1).stripTrailing();
      reading.reject(cause, line.number(), text.getBytes(ISO_8859_1));
      if (reading.piece.file().syntax() == Syntax.TURTLE
          && ENDS_STATEMENT.matcher(text).matches()) {
        return line.number();
      }
      cause = Flaw.ofLine("it follows the error above");
    }
    return -1;
  }

  private @Nullable Line nextLine(LineReader lines) throws IOException {
    if (!takenBack.isEmpty()) {
      return takenBack.pop();
    }
    return lines.next() ? new Line(lines.number(), lines.copy(true)) : null;
  }

  /** Gives the parser one line at a time, so that it reads no further than it must. */
  private final class Feed extends Reader {
    private final LineReader lines;
    private final IriEscapes escapes = new IriEscapes();
    private CharBuffer line = CharBuffer.allocate(0);
    private long openBytes;

    Feed(LineReader lines) {
      this.lines = lines;
    }

    @Override
    public int read(char[] chars, int offset, int length) {
      try {
        while (!line.hasRemaining()) {
          Line next = nextLine(lines);
          if (next == null) {
            return -1;
          }
          remember(next);
          line = CharBuffer.wrap(escapes.repair(decode(next)));
        }
      } catch (IOException e) {
        // Jena would take an IOException for a syntax error.
        throw new UncheckedIOException(e);
      }
      int count = Math.min(length, line.remaining());
      line.get(chars, offset, count);
      return count;
    }

    private String decode(Line next) {
      try {
        return LineReader.decode(next.bytes(), 0, next.bytes().length);
      } catch (Flaw flaw) {
        throw flaw.at(next.number());
      }
    }

    private void remember(Line next) {
      while (tokens != null
          && !given.isEmpty()
          && given.getFirst().number() < tokens.earliestOpenLine()) {
        openBytes -= given.removeFirst().bytes().length;
      }
      given.add(next);
      openBytes += next.bytes().length;
      if (openBytes > LineReader.MAX_LINE_BYTES) {
        throw Flaw.ofFile(TermChecks.tooLarge().problem() + ", or a quotation is never closed")
            .at(given.getFirst().number());
      }
    }

    @Override
    public void close() {}
  }
}
