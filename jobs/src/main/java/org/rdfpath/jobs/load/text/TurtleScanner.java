package org.rdfpath.jobs.load.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows the strings, IRIs and comments of Turtle and its relatives from line to line. Unlike
 * Jena's tokenizer it goes on past any error, so it can say where a broken statement ends.
 *
 * <p>It also mends two things that dumps have and that stop the tokenizer: {@code \"} inside an
 * IRI, and {@code _} inside a language tag.
 */
public final class TurtleScanner {
  /**
   * What follows a string's closing quotes, where the string ends its line's part of a statement.
   */
  static final Pattern AFTER_STRING =
      Pattern.compile(
          "(?s)(@[\\w-]++|\\^\\^(<[^>]*+>|[\\w-]*+:[\\w-]*+))?\\s*+[.;,\\])}][.;,\\])}\\s]*+(#.*)?");

  private static final Pattern UNDERSCORE_TAG =
      Pattern.compile("@[a-zA-Z]++(-[a-zA-Z0-9]++){0,8}+(_[a-zA-Z0-9]++){1,8}+(?!:)");

  private final boolean keepsCode;
  private final boolean lenient;
  private final StringBuilder code = new StringBuilder();
  private final StringBuilder mended = new StringBuilder();
  private int copied;

  /** What closes the string or IRI that is open; only a long string stays open across lines. */
  private String closer = "";

  private String cutShort = "";
  private char last;
  private boolean lostCloser;
  private @Nullable String mendedTag;

  private TurtleScanner(boolean keepsCode, boolean lenient) {
    this.keepsCode = keepsCode;
    this.lenient = lenient;
  }

  /** A scanner that sees what a parser sees. */
  public static TurtleScanner exact() {
    return new TurtleScanner(false, false);
  }

  /** As {@link #exact}, and it has each line's {@link #code}. */
  public static TurtleScanner withCode() {
    return new TurtleScanner(true, false);
  }

  /**
   * A scanner for text with errors. Counting triple quotes goes wrong for the rest of a file once
   * one is lost, so it tells those that open from those that close by what is beside them.
   */
  public static TurtleScanner lenient() {
    return new TurtleScanner(true, true);
  }

  /** Moves over a line, and returns it mended. */
  public String scan(String line) {
    code.setLength(0);
    mended.setLength(0);
    copied = 0;
    last = ' ';
    mendedTag = null;
    int at = 0;
    while (at < line.length() && !(closer.isEmpty() && line.charAt(at) == '#')) {
      at = closer.isEmpty() ? outside(line, at) : inside(line, at);
    }
    cutShort = inLongString() ? "" : closer;
    closer = inLongString() ? closer : "";
    return copied == 0 ? line : mended.append(line, copied, line.length()).toString();
  }

  public boolean inLongString() {
    return closer.length() > 1;
  }

  /** The quote or {@code >} that the line ended without; empty if none. */
  public String cutShort() {
    return cutShort;
  }

  /** Whether the line ends outside any term, and in one of these characters but for a comment. */
  public boolean endsInOneOf(String characters) {
    return closer.isEmpty() && cutShort.isEmpty() && characters.indexOf(last) >= 0;
  }

  /** The line without its comment, with {@code ""} for a string and {@code <>} for an IRI. */
  public String code() {
    return code.toString().strip();
  }

  /** Whether a long string has seemed to open inside another. */
  public boolean hasLostACloser() {
    return lostCloser;
  }

  /** The line's last language tag that was mended, as it was written. */
  public @Nullable String mendedTag() {
    return mendedTag;
  }

  private int outside(String line, int at) {
    char c = line.charAt(at);
    last = c > ' ' ? c : last;
    if (c == '"' || c == '\'') {
      String triple = c == '"' ? "\"\"\"" : "'''";
      boolean isLong = line.startsWith(triple, at);
      closer = isLong ? triple : triple.substring(2);
      int after = at + closer.length();
      closer = lenient && isLong && closes(line, after) ? "" : closer;
      note("\"\"");
      return after;
    } else if (line.startsWith("<<", at)) {
      note("<<");
      return at + 2;
    } else if (c == '<' && !(keepsCode && line.startsWith("= ", at + 1))) {
      closer = ">";
      note("<>");
    } else if (c == '\\') {
      note("_");
      return at + 2;
    } else if (keepsCode) {
      code.append(c);
    }
    return at + 1;
  }

  private int inside(String line, int from) {
    char end = closer.charAt(0);
    int at = from;
    while (at < line.length() && line.charAt(at) != end && line.charAt(at) != '\\') {
      at++;
    }
    if (end == '>' && line.startsWith("\\\"", at)) {
      replace(line, at, at + 2, "\\u0022");
    }
    if (!line.startsWith(closer, at)) {
      return at + (line.startsWith("\\", at) ? 2 : 1);
    }
    int after = at + closer.length();
    if (lenient && inLongString() && opens(line, at, after)) {
      lostCloser = true;
      return after;
    }
    closer = "";
    last = end;
    if (end != '>' && line.startsWith("@", after) && line.indexOf('_', after) >= 0) {
      mendTag(line, after);
    }
    return after;
  }

  private void mendTag(String line, int at) {
    Matcher tag = UNDERSCORE_TAG.matcher(line).region(at, line.length());
    if (tag.lookingAt()) {
      mendedTag = tag.group();
      replace(line, at, tag.end(), tag.group().replace('_', '-'));
    }
  }

  private void replace(String line, int from, int to, String text) {
    mended.append(line, copied, from).append(text);
    copied = to;
  }

  private void note(String text) {
    if (keepsCode) {
      code.append(text);
    }
  }

  /** Whether quotes that end at {@code after} look like the end of a string. */
  public static boolean closes(String line, int after) {
    return AFTER_STRING.matcher(line).region(after, line.length()).matches();
  }

  /** Whether triple quotes look like the start of a string: after a term, and before text. */
  private static boolean opens(String line, int at, int after) {
    if (after == line.length() || closes(line, after)) {
      return false;
    }
    char next = line.charAt(after);
    if (next == '\n' || next == '\r') {
      return at > 0 && line.charAt(at - 1) <= ' ' && !line.substring(0, at).isBlank();
    }
    return line.startsWith("@prefix ", after) || (next > ' ' && ".;,])}@^#".indexOf(next) < 0);
  }
}
