package org.rdfpath.jobs.load.rdf;

import java.util.regex.Pattern;
import org.rdfpath.jobs.rdf.Iris;

/**
 * Marks a document's strings so that Titanium cannot change an IRI unnoticed, and takes the marks
 * off again. When it resolves a relative IRI, it decodes percent escapes, alters a last colon or
 * bracket, and gives the base itself for whatever it cannot parse. The marks are noncharacters of
 * Unicode, which it takes for letters.
 */
final class JsonLdMarks {
  /** Stands for the percent sign of a valid escape. */
  private static final char PERCENT = '\uFDD0';

  /** Ends the fragment of every base. An IRI that was resolved never has its base's fragment. */
  private static final char BASE = '\uFDD1';

  /** Follows a {@code #} that the text does not have. */
  private static final char NO_FRAGMENT = '\uFDD2';

  private static final char PADDING = '\uFDD3';

  /** Stands before a letter that says which of these marks the text itself has. */
  private static final char QUOTED = '\uFDD4';

  private static final Pattern VALID_ESCAPE = Pattern.compile("%(?=\\p{XDigit}{2})");

  private JsonLdMarks() {}

  static String key(String text) {
    String quoted = text;
    if (hasMarks(text)) {
      for (char mark = QUOTED; mark >= PERCENT; mark--) {
        quoted = quoted.replace("" + mark, "" + QUOTED + (char) ('a' + mark - PERCENT));
      }
    }
    return quoted.indexOf('%') < 0 ? quoted : VALID_ESCAPE.matcher(quoted).replaceAll("" + PERCENT);
  }

  static String value(String key, String text) {
    if (key.equals("@base")) {
      return base(text);
    } else if (text.isEmpty()) {
      // The one reference that does mean the base.
      return "#" + NO_FRAGMENT;
    }
    boolean fragile = ":[]".indexOf(text.charAt(text.length() - 1)) >= 0 && !Iris.isAbsolute(text);
    return fragile ? key(text) + PADDING : key(text);
  }

  static String base(String text) {
    return key(text) + (text.contains("#") ? "" : "#" + NO_FRAGMENT) + BASE;
  }

  /** Whether Titanium gave the base in place of a reference that it could not parse. */
  static boolean isLost(String iri) {
    return iri.indexOf(BASE) >= 0;
  }

  /** The text without marks. */
  static String plain(String marked) {
    if (!hasMarks(marked)) {
      return marked;
    }
    StringBuilder text = new StringBuilder(marked.length());
    for (int i = 0; i < marked.length(); i++) {
      char c = marked.charAt(i);
      switch (c) {
        case PERCENT -> text.append('%');
        case NO_FRAGMENT -> text.setLength(text.length() - 1);
        case BASE, PADDING -> {}
        case QUOTED -> text.append((char) (PERCENT + marked.charAt(++i) - 'a'));
        default -> text.append(c);
      }
    }
    return text.toString();
  }

  private static boolean hasMarks(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= PERCENT && text.charAt(i) <= QUOTED) {
        return true;
      }
    }
    return false;
  }
}
