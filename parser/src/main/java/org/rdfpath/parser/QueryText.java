package org.rdfpath.parser;

/** The text of a query, which can point at a place in itself. */
public record QueryText(String text) {
  private static final int CONTEXT = 60;

  /** The place of an offset, as in {@code line 1, column 12}. */
  public String place(int offset) {
    int lineStart = lineStart(offset);
    return "line "
        + (text.substring(0, lineStart).lines().count() + 1)
        + ", column "
        + (text.codePointCount(lineStart, offset) + 1);
  }

  private int lineStart(int offset) {
    int lineStart = offset;
    while (lineStart > 0 && !isLineBreak(text.charAt(lineStart - 1))) {
      lineStart--;
    }
    return lineStart;
  }

  /** An error at {@code offset}: the problem, then the line with a caret under the place. */
  public QueryException error(int offset, String problem) {
    int lineStart = lineStart(offset);
    int lineEnd = offset;
    while (lineEnd < text.length() && !isLineBreak(text.charAt(lineEnd))) {
      lineEnd++;
    }
    int from = Math.max(lineStart, offset - CONTEXT);
    String before = (from > lineStart ? "…" : "") + text.substring(from, offset);
    int to = Math.min(lineEnd, offset + CONTEXT);
    String shown = before + text.substring(offset, to) + (to < lineEnd ? "…" : "");
    return new QueryException(
        place(offset)
            + ": "
            + problem
            + "\n  "
            + shown.replaceAll("\\p{Cntrl}", " ")
            + "\n  "
            + " ".repeat(before.codePointCount(0, before.length()))
            + "^",
        offset >= text.stripTrailing().length());
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
