package org.rdfpath.jobs.load.rdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.rdfpath.jobs.load.files.Syntax;
import org.rdfpath.jobs.load.rdf.LinesAhead.Line;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.load.text.TurtleScanner;

/**
 * Rejects the lines of a Turtle statement in which there is an error, up to a place from which the
 * text means what it meant. So it never stops inside a string or a formula, whose lines may look
 * like statements, and it takes back a prefix or base that a rejected line would have changed.
 */
final class BrokenStatement {
  private static final Pattern DOT_AT_END = Pattern.compile("(?s).*\\.\\s*+(#[^\"'>]*+)?");
  private static final Pattern DIRECTIVE = Pattern.compile("\\s*+(@|(?i:prefix|base)\\s)");

  private static final int MAX_DIRECTIVE = 10_000;

  private final PieceReading reading;
  private final RejectedDirectives directives;
  private final LinesAhead lines;
  private final TurtleScanner scanner = TurtleScanner.lenient();
  private final Set<String> declarationsInStrings = new LinkedHashSet<>();

  /** The last line of a string that the scanner did not see open. */
  private long stringEnd;

  private int braces;

  BrokenStatement(PieceReading reading, JenaBridge bridge, LinesAhead lines) {
    this.reading = reading;
    this.directives = new RejectedDirectives(bridge, reading.report());
    this.lines = lines;
  }

  /**
   * Rejects at least one line, and returns the number of the last; -1 at the file's end.
   *
   * @param nextStatement a line at which the next statement is known to begin, or 0
   */
  long reject(InputError error, long nextStatement) throws IOException {
    boolean formula = error.problem().equals(JenaBridge.FORMULA);
    boolean first = true;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String text = line.raw();
      InputError cause = causeAt(line.number(), error, first);
      reading.reject(cause, line.number(), text.stripTrailing().getBytes(ISO_8859_1));
      boolean inString = scanner.inLongString() || line.number() <= stringEnd;
      noteDeclarations(line, inString);
      scanner.scan(text);
      if (formula) {
        scanner.code().chars().forEach(c -> braces += c == '{' ? 1 : c == '}' ? -1 : 0);
      }
      boolean directive = first && DIRECTIVE.matcher(text).lookingAt() && text.contains("<");
      first = false;
      if (reading.piece().file().syntax() == Syntax.TURTLE
          && isOutsideStrings(line)
          && braces <= 0
          && (directive || line.number() + 1 == nextStatement || endsStatement(text))) {
        if (scanner.hasLostACloser()) {
          declarationsInStrings.forEach(directives::takeBack);
        }
        return line.number();
      }
    }
    if (first) {
      reading.reject(error, error.line(), "(the end of the file)".getBytes(UTF_8));
    }
    return -1;
  }

  private static InputError causeAt(long line, InputError error, boolean first) {
    if (line == error.line()) {
      return error;
    } else if (line > error.line() && !first) {
      return InputError.ofLine("it follows the error above");
    }
    return InputError.ofLine(
        first
            ? "its statement has an error at line " + error.line() + ": " + error.problem()
            : "it goes with the line above");
  }

  /** An opening quote may be what was lost, so only the next quote can tell. */
  private boolean isOutsideStrings(Line line) throws IOException {
    if (scanner.inLongString() || line.number() < stringEnd) {
      return false;
    }
    for (String quotes : List.of("\"\"\"", "'''", scanner.cutShort())) {
      stringEnd = Math.max(stringEnd, lines.closingLine(quotes));
    }
    return line.number() >= stringEnd;
  }

  private boolean endsStatement(String text) throws IOException {
    Line next = lines.peek();
    return scanner.endsInOneOf(".")
        || (!scanner.cutShort().isEmpty() && DOT_AT_END.matcher(text).matches())
        || (next != null && DIRECTIVE.matcher(next.raw()).lookingAt());
  }

  private void noteDeclarations(Line line, boolean inString) {
    String text =
        new String(line.bytes(), 0, Math.min(MAX_DIRECTIVE, line.bytes().length), UTF_8).strip();
    if (!inString) {
      directives.takeBack(text);
    } else if (DIRECTIVE.matcher(text).lookingAt()) {
      declarationsInStrings.add(text);
    }
  }
}
