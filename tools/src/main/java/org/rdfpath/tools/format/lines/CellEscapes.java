package org.rdfpath.tools.format.lines;

import java.util.HexFormat;
import org.rdfpath.store.term.NTriples;
import org.rdfpath.store.term.Numbers;

/** Escapes the cells of tables. */
public final class CellEscapes {
  private CellEscapes() {}

  /** A cell as RFC 4180 has it, with an apostrophe before a formula if it is guarded. */
  static String csv(String text, FormulaGuard guard) {
    String inert = inert(text, guard);
    return needsQuotes(inert) ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }

  private static boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == ',' || c == ';' || Character.isISOControl(c)) {
        return true;
      }
    }
    return text.isEmpty();
  }

  /** A cell with backslash escapes, one of which hides the start of a guarded formula. */
  static String tsv(String text, FormulaGuard guard) {
    boolean hide =
        guard == FormulaGuard.ON
            && (looksLikeFormula(text)
                || (text.startsWith("\"") && looksLikeFormula(text.substring(1))));
    StringBuilder out =
        new StringBuilder(
            hide ? "\\u" + HexFormat.of().withUpperCase().toHexDigits(text.charAt(0)) : "");
    return NTriples.appendEscaped(out, text.substring(hide ? 1 : 0), false).toString();
  }

  public static String inert(String text, FormulaGuard guard) {
    return guard == FormulaGuard.ON && looksLikeFormula(text) ? "'" + text : text;
  }

  private static boolean looksLikeFormula(String text) {
    String stripped = text.stripLeading();
    return !stripped.isEmpty()
        && "=+-@＝＋－＠".indexOf(stripped.charAt(0)) >= 0
        && Numbers.parse(text) == null;
  }
}
