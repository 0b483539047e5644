package org.rdfpath.jobs.load.rdf;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.hadoop.conf.Configuration;
import org.apache.jena.riot.lang.LangTriG;
import org.apache.jena.riot.lang.LangTurtle;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.files.Syntax;
import org.rdfpath.jobs.load.rdf.LinesAhead.Line;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.TermChecks;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.load.text.LineReader;
import org.rdfpath.jobs.load.text.TurtleScanner;

/**
 * Reads Turtle and TriG. When errors are skipped, a triple loads only once the parser has taken the
 * punctuation after it and the rest of that line. After an error, Turtle goes on past the {@link
 * BrokenStatement}; in TriG that place cannot be told, so the rest of the file is rejected.
 */
public final class TurtleReader {
  static {
    JenaSystem.init(); // In a task, this class may be the first way into Jena.
  }

  private final PieceReading reading;
  private final HeldTriples held;
  private final JenaBridge bridge;

  /** The lines of the open statement that the parser has been given. */
  private final Deque<Line> given = new ArrayDeque<>();

  private long givenBytes;

  /** The last line that ended a part of the open statement, with {@code ;} or {@code ,}. */
  private long markedLine;

  private @Nullable GuardedTokens tokens;

  public TurtleReader(PieceReading reading) {
    this.reading = reading;
    this.held = new HeldTriples(reading);
    this.bridge = new JenaBridge(reading, reading.documentBase(), held::hold);
  }

  public void read(Configuration conf) throws IOException {
    try (LineReader reader = reading.lines(conf)) {
      LinesAhead lines = new LinesAhead(reader);
      long linesBefore = 0;
      while (linesBefore >= 0) {
        try {
          bridge.parse(linesBefore, () -> parse(lines));
          held.passAll();
          return;
        } catch (InputError error) {
          linesBefore =
              skip(error.at(given.isEmpty() ? reader.number() : given.getLast().number()), lines);
        }
      }
    }
  }

  private void parse(LinesAhead lines) {
    tokens = null;
    GuardedTokens guarded =
        new GuardedTokens(
            TokenizerText.create()
                .source(new Feed(lines))
                .errorHandler(bridge.getErrorHandler())
                .build(),
            bridge,
            held::passAll);
    tokens = guarded;
    if (reading.piece().file().syntax() == Syntax.TRIG) {
      new LangTriG(guarded, bridge, bridge.prefixSink()).parse();
    } else {
      new LangTurtle(guarded, bridge, bridge.prefixSink()).parse();
    }
  }

  /** Rejects the open statement; returns the number of its last line, or -1 at the file's end. */
  private long skip(InputError error, LinesAhead lines) throws IOException {
    if (!reading.options().skipErrors() || !error.isSkippable()) {
      throw error;
    }
    // A bracket that closes nothing shows that the earlier lines had another subject.
    boolean earlierLinesStand = tokens != null && !tokens.hasClosedTooMany();
    if (earlierLinesStand) {
      held.passMarked();
    }
    held.drop();
    while (!given.isEmpty() && !(earlierLinesStand && given.getLast().number() <= markedLine)) {
      lines.putBack(given.removeLast());
    }
    forgetLines();
    boolean dotIsMissing = error.problem().startsWith("Triples not terminated by DOT");
    long nextStatement =
        dotIsMissing && tokens != null && tokens.isAtLineStart() ? error.line() : 0;
    return new BrokenStatement(reading, bridge, lines).reject(error, nextStatement);
  }

  private void forgetLines() {
    given.clear();
    givenBytes = 0;
  }

  /** Gives the parser one line at a time, so that its asking for more shows what it has taken. */
  private final class Feed extends Reader {
    private final LinesAhead lines;
    private final TurtleScanner scanner = TurtleScanner.exact();
    private CharBuffer line = CharBuffer.allocate(0);

    /** Whether the last line has a break, past which the parser is now reading. */
    private boolean pastBreak;

    Feed(LinesAhead lines) {
      this.lines = lines;
    }

    @Override
    public int read(char[] chars, int offset, int length) {
      try {
        while (!line.hasRemaining()) {
          settle();
          Line next = lines.next();
          if (next == null) {
            return -1;
          }
          remember(next);
          line = CharBuffer.wrap(text(next));
        }
      } catch (IOException e) {
        // Jena would take an IOException for a syntax error.
        throw new UncheckedIOException(e);
      }
      int count = Math.min(length, line.remaining());
      line.get(chars, offset, count);
      return count;
    }

    /** The parser has taken every token of the last line, if that line ends in punctuation. */
    private void settle() throws IOException {
      if (given.isEmpty() || tokens == null || !pastBreak) {
        return;
      }
      boolean blank = given.size() == 1 && scanner.endsInOneOf(" ");
      if (blank || (scanner.endsInOneOf(".{}>") && tokens.isBetweenStatements())) {
        held.passAll();
        forgetLines();
      } else if (scanner.endsInOneOf(";,") && tokens.isOutsideBrackets()) {
        held.mark();
        markedLine = given.getLast().number();
      }
      if (givenBytes > HeldTriples.MAX_CHARACTERS && !scanner.inLongString()) {
        // Of so long a statement, an error rejects only the later lines.
        Line last = given.getLast();
        forgetLines();
        remember(last);
      }
    }

    private String text(Line next) {
      String text;
      try {
        text = scanner.scan(LineReader.decode(next.bytes(), 0, next.bytes().length));
      } catch (InputError error) {
        throw error.at(next.number());
      }
      reading.warnOfTag(scanner.mendedTag(), next.number());
      pastBreak = text.endsWith("\n") || text.endsWith("\r");
      // Jena counts only line feeds.
      return text.endsWith("\r") && !scanner.inLongString() ? text + "\n" : text;
    }

    private void remember(Line next) {
      given.add(next);
      givenBytes += next.bytes().length;
      if (givenBytes - given.getFirst().bytes().length > LineReader.MAX_LINE_BYTES) {
        throw InputError.ofFile(
                TermChecks.tooLarge().problem() + ", or a quotation is never closed")
            .at(given.getFirst().number());
      }
    }

    @Override
    public void close() {}
  }
}
