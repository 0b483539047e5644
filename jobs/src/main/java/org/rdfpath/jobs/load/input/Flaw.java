package org.rdfpath.jobs.load.input;

import static java.util.Objects.requireNonNull;

/** Input that has no clear reading. */
public final class Flaw extends RuntimeException {
  static final String ENCODING_HINT =
      "if the file is Latin-1 (ISO-8859-1) or Windows-1252, convert it: iconv -f WINDOWS-1252 -t UTF-8";

  private static final long serialVersionUID = 1;
  private static final int MAX_MESSAGE = 300;

  private final long line;
  private final boolean skippable;

  private Flaw(String message, long line, boolean skippable) {
    super(shortened(message), null, false, false);
    this.line = line;
    this.skippable = skippable;
  }

  /** A flaw that {@code --on-error skip} can step over. */
  static Flaw ofLine(String message) {
    return new Flaw(message, 0, true);
  }

  /** A flaw past which nothing can be read, or even listed as rejected. */
  static Flaw ofFile(String message) {
    return new Flaw(message, 0, false);
  }

  /** This flaw at a line, unless it knows its line already. */
  Flaw at(long newLine) {
    return line > 0 ? this : new Flaw(problem(), newLine, skippable);
  }

  /** The line within the piece, from 1; 0 if unknown. */
  public long line() {
    return line;
  }

  public boolean isSkippable() {
    return skippable;
  }

  public String problem() {
    return requireNonNull(getMessage());
  }

  /** A message on one line, without the middle of any long term in it. */
  static String shortened(String message) {
    int half = MAX_MESSAGE / 2;
    String brief =
        message.length() <= MAX_MESSAGE + 1
            ? message
            : message.substring(0, half) + "…" + message.substring(message.length() - half);
    return brief.replaceAll("\\p{Cntrl}", " ");
  }
}
