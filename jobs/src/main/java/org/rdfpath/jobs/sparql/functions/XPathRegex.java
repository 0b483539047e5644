package org.rdfpath.jobs.sparql.functions;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Rewrites a regular expression of XPath for Java's matcher, where the same text often means
 * something else. What only Java has, such as {@code \b} and lookahead, keeps its meaning.
 */
final class XPathRegex {
  private static final String NAME_START =
      ":A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\x{2FF}\\x{370}-\\x{37D}\\x{37F}-\\x{1FFF}\\x{200C}\\x{200D}"
          + "\\x{2070}-\\x{218F}\\x{2C00}-\\x{2FEF}\\x{3001}-\\x{D7FF}\\x{F900}-\\x{FDCF}"
          + "\\x{FDF0}-\\x{FFFD}\\x{10000}-\\x{EFFFF}";

  /**
   * The members of each escape's class. XPath's {@code \w} lacks the underscore, which all expect.
   */
  private static final Map<Character, String> CLASSES =
      Map.of(
          'd', "\\p{Nd}",
          's', "\\x20\\t\\n\\r",
          'w', "\\p{L}\\p{M}\\p{N}\\p{S}_",
          'i', NAME_START,
          'c', NAME_START + "\\-.0-9\\xB7\\x{300}-\\x{36F}\\x{203F}\\x{2040}");

  private static final Pattern INLINE_FLAGS = Pattern.compile("\\(\\?[a-zU-]*[sm]");

  private final String pattern;
  private final String flags;
  private final boolean hasInlineFlags;
  private final StringBuilder java = new StringBuilder();
  private int at;

  private XPathRegex(String pattern, String flags) {
    this.pattern = pattern;
    this.flags = flags;
    this.hasInlineFlags = INLINE_FLAGS.matcher(pattern).find();
  }

  /** A pattern under the flags of SPARQL; or a {@link PatternSyntaxException}. */
  static Pattern compile(String pattern, String flags) {
    if (!flags.matches("[smixq]*")) {
      throw new PatternSyntaxException("its flags may only be s, m, i, x and q", pattern, -1);
    }
    int mask = flags.contains("i") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
    if (flags.contains("q")) {
      return Pattern.compile(pattern, mask | Pattern.LITERAL);
    }
    mask |= flags.contains("s") ? Pattern.DOTALL : 0;
    mask |= flags.contains("m") ? Pattern.MULTILINE : 0;
    return Pattern.compile(new XPathRegex(pattern, flags).rewritten(), mask | Pattern.UNIX_LINES);
  }

  private String rewritten() {
    while (at < pattern.length()) {
      char c = pattern.charAt(at++);
      if (c == '\\') {
        escape();
      } else if (c == '[') {
        characterClass();
      } else if (c == '.' && !flags.contains("s") && !hasInlineFlags) {
        java.append("[^\\n\\r]");
      } else if (c == '$' && !flags.contains("m") && !hasInlineFlags) {
        java.append("\\z");
      } else if (c == '^' && flags.contains("m")) {
        // Java finds no line in an empty text.
        java.append("(?:\\A|^)");
      } else if (!flags.contains("x") || " \t\n\r".indexOf(c) < 0) {
        java.append(c);
      }
    }
    return java.toString();
  }

  /** Each level becomes {@code [[members]&&[^subtracted]]}, or only {@code [[members]]}. */
  private void characterClass() {
    Deque<String> closers = new ArrayDeque<>();
    open("[[", "]]", closers);
    while (!closers.isEmpty() && at < pattern.length()) {
      char c = pattern.charAt(at++);
      if (c == '\\') {
        escape();
      } else if (c == '-' && pattern.startsWith("[", at)) {
        at++;
        closers.push(closers.pop().substring(1));
        open("]&&[^[[", "]]]", closers);
      } else if (c == '[') {
        open("[[", "]]", closers);
      } else if (c == ']') {
        java.append(closers.pop());
      } else {
        // To XPath two ampersands are only members, and Java's intersection has a class after them.
        java.append(c == '&' && !isIntersection() ? "\\&" : c);
      }
    }
  }

  private boolean isIntersection() {
    return pattern.startsWith("&&[", at - 1) || pattern.startsWith("&&[", at - 2);
  }

  private void open(String opener, String closer, Deque<String> closers) {
    java.append(opener);
    closers.push(closer);
  }

  private void escape() {
    if (at == pattern.length()) {
      throw new PatternSyntaxException("it ends in a backslash", pattern, -1);
    }
    char c = pattern.charAt(at++);
    String members = c < 0x80 ? CLASSES.get(Character.toLowerCase(c)) : null;
    if (members != null) {
      java.append(Character.isUpperCase(c) ? "[^" : "[").append(members).append(']');
    } else if (c == 'Q') {
      int end = pattern.indexOf("\\E", at) < 0 ? pattern.length() : pattern.indexOf("\\E", at);
      java.append(Pattern.quote(pattern.substring(at, end)));
      at = Math.min(pattern.length(), end + 2);
    } else if ((c == 'p' || c == 'P')
        && pattern.startsWith("{Is", at)
        && pattern.indexOf('}', at) > 0) {
      String name = pattern.substring(at + 3, pattern.indexOf('}', at));
      at += name.length() + 4;
      // After "Is" XPath has a block, and Java a script or a property.
      java.append('\\').append(c).append(isBlock(name) ? "{In" : "{Is").append(name).append('}');
    } else {
      java.append('\\').append(c);
    }
  }

  private static boolean isBlock(String name) {
    try {
      return Character.UnicodeBlock.forName(name) != null;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
