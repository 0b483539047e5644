package org.rdfpath.jobs.load.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.store.term.RdfTerm;

/**
 * Reads a dictionary as Python prints it. Strings, numbers and truth values become literals, a list
 * gives several values and {@code None} none. Anything else is kept as the text that Python wrote.
 */
final class PythonDictionary {
  private static final Pattern NUMPY = Pattern.compile("np\\.\\w+\\((.*)\\)");
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:x\\p{XDigit}{2}|u\\p{XDigit}{4}|U000\\p{XDigit}{5}|.)");

  private PythonDictionary() {}

  static List<Map.Entry<String, RdfTerm>> entries(String text) {
    if (!text.startsWith("{") || !text.endsWith("}")) {
      throw unreadable(text);
    }
    List<Map.Entry<String, RdfTerm>> entries = new ArrayList<>();
    for (String entry : split(inner(text), ',')) {
      List<String> pair = split(entry, ':');
      if (pair.size() != 2 || unquoted(pair.get(0)).isEmpty()) {
        throw unreadable(text);
      }
      String value = pair.get(1);
      boolean list = value.startsWith("[") && value.endsWith("]");
      for (String item : list ? split(inner(value), ',') : List.of(value)) {
        Matcher wrapped = NUMPY.matcher(item);
        String plain = wrapped.matches() ? wrapped.group(1) : item;
        if (!plain.matches("None|nan|''|")) {
          entries.add(Map.entry(unquoted(pair.get(0)), term(plain)));
        }
      }
    }
    return entries;
  }

  private static RdfTerm term(String value) {
    return isString(value)
        ? RdfTerm.literal(unquoted(value), "", "")
        : Values.PLAIN
            .withBooleans()
            .term(value.replaceFirst("^np\\.(True|False)_$", "$1"), doubt -> {});
  }

  /** The parts between the marks that stand outside all strings and brackets. */
  private static List<String> split(String text, char mark) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        i += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (c == mark && depth == 0) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      } else {
        depth += "([{<".indexOf(c) >= 0 ? 1 : ")]}>".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    if (quote != 0 || depth != 0) {
      throw unreadable(text);
    } else if (!text.substring(start).isBlank()) {
      parts.add(text.substring(start).strip());
    }
    return parts;
  }

  private static boolean isString(String text) {
    return text.length() > 1 && (text.startsWith("'") || text.startsWith("\""));
  }

  private static String unquoted(String text) {
    return isString(text)
        ? ESCAPE
            .matcher(inner(text))
            .replaceAll(escape -> Matcher.quoteReplacement(character(escape.group())))
        : text;
  }

  private static String character(String escape) {
    return switch (escape) {
      case "\\n" -> "\n";
      case "\\r" -> "\r";
      case "\\t" -> "\t";
      default ->
          escape.length() == 2
              ? escape.substring(1)
              : Character.toString(Integer.parseInt(escape.substring(2), 16));
    };
  }

  private static String inner(String text) {
    return text.substring(1, text.length() - 1);
  }

  private static BadTable unreadable(String text) {
    return new BadTable("expected a dictionary such as {'weight': 3}, not " + text);
  }
}
