package org.rdfpath.tools.shell;

import java.util.Iterator;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.tools.language.Language;

/**
 * Finds where a statement ends in the lines of a script or a prompt. Statements need no semicolon,
 * so it asks the parsers whether the text so far is whole or could go on.
 */
record Statements(Prefixes prefixes) {
  /** A line such as {@code .count()} goes on with a query; {@code .set} does not. */
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?s)\\s*\\.[a-zA-Z]+(?:\\s+[^(\\s].*|\\s*;?\\s*)");

  private static final String EXPLAIN = "^\\s*\\.explain\\s";

  /** A statement, and the line of its script on which it begins. */
  record Statement(String text, int line) {}

  static boolean isDirective(String text) {
    return DIRECTIVE.matcher(text).matches();
  }

  static String withoutTerminator(String text) {
    return text.replaceFirst(";\\s*\\z", "");
  }

  /** Whether a statement cannot end here. */
  boolean needsMore(String statement) {
    String query = statement.replaceFirst(EXPLAIN, "");
    if (isDirective(query)) {
      return false;
    }
    Language.Standing standing = Language.standing(query, prefixes);
    // The rest of a wrong pattern belongs to it, and should not become errors of its own.
    return standing == Language.Standing.UNFINISHED
        || (standing == Language.Standing.WRONG
            && Language.of(query) == Language.SPARQL
            && hasOpenBrace(query));
  }

  static boolean hasOpenBrace(String text) {
    return StringUtils.countMatches(text, '{') > StringUtils.countMatches(text, '}');
  }

  /** Whether a line can go on with a statement that could also end before it. */
  private boolean continues(String statement, String line) {
    String joined = (statement + "\n" + line).replaceFirst(EXPLAIN, "");
    return !isClosed(statement)
        && Language.standing(withoutTerminator(joined), prefixes) != Language.Standing.WRONG;
  }

  private static boolean isClosed(String statement) {
    return isDirective(statement.replaceFirst(EXPLAIN, ""))
        || statement.stripTrailing().endsWith(";");
  }

  /**
   * Passes on each statement of some lines as soon as it is known to have ended, until told to
   * stop.
   */
  void split(Iterator<String> lines, Consumer<Statement> out, BooleanSupplier stopped) {
    String open = "";
    int start = 0;
    for (int number = 1; !stopped.getAsBoolean() && lines.hasNext(); number++) {
      String line = lines.next();
      if (!open.isEmpty() && endsBefore(open, line)) {
        out.accept(new Statement(open, start));
        open = "";
      }
      if (!open.isEmpty()) {
        open += "\n" + line;
      } else if (!line.isBlank()
          && !line.stripLeading().startsWith("#")
          && !stopped.getAsBoolean()) {
        open = line;
        start = number;
      }
      if (isClosed(open) && !needsMore(open)) {
        out.accept(new Statement(open, start));
        open = "";
      }
    }
    if (!open.isEmpty()) {
      out.accept(new Statement(open, start));
    }
  }

  private boolean endsBefore(String statement, String line) {
    return (isDirective(line) && !hasOpenBrace(statement))
        || !(needsMore(statement) || continues(statement, line));
  }
}
