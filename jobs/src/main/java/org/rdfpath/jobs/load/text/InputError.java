package org.rdfpath.jobs.load.text;

import static java.util.Objects.requireNonNull;

/**
 * An error in the input, as opposed to a failure of the machine. A warning is for input that is
 * wrong but has one clear reading; this is for input that has none.
 */
public final class InputError extends RuntimeException {
  public static final String ENCODING_HINT =
      "if the file is Latin-1 (ISO-8859-1) or Windows-1252, convert it: iconv -f WINDOWS-1252 -t UTF-8";

  private static final long serialVersionUID = 1;
  private static final int MAX_MESSAGE = 300;

  private final long line;
  private final boolean skippable;

  private InputError(String message, long line, boolean skippable) {
    super(shortened(message), null, false, false);
    this.line = line;
    this.skippable = skippable;
  }

  /** An error that {@code --on-error skip} can step over. */
  public static InputError ofLine(String message) {
    return new InputError(message, 0, true);
  }

  /** An error past which nothing can be read, or even listed as rejected. */
  public static InputError ofFile(String message) {
    return new InputError(message, 0, false);
  }

  /** This error at a line, unless it knows its line already. */
  public InputError at(long newLine) {
    return line > 0 ? this : new InputError(problem(), newLine, skippable);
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
  public static String shortened(String message) {
    int half = MAX_MESSAGE / 2;
    String brief =
        message.length() <= MAX_MESSAGE + 1
            ? message
            : message.substring(0, half) + "…" + message.substring(message.length() - half);
    return brief.replaceAll("\\p{Cntrl}", " ");
  }
}
