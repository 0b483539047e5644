package org.rdfpath.jobs.load.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.table.cells.Meaning;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/**
 * The meaning of a column that an option declares to have numbers or truth values.
 *
 * @param type {@code integer}, {@code decimal}, {@code double} or {@code boolean}
 * @param values how the column writes numbers, and what becomes of a cell that does not fit
 */
record Declared(String type, Values values) implements Meaning {
  private static final Pattern CURRENCY = Pattern.compile("\\h?\\p{Sc}\\h?");
  private static final Pattern NEGATIVE = Pattern.compile("^\\((\\d.*)\\)$|^(\\d.*)-$");

  @Override
  public boolean lacksValue(Cells cells, int column) {
    return Column.isMissing(cells.text(column));
  }

  @Override
  public RdfTerm term(String cell, Consumer<Doubt> doubts) {
    String plain = withoutDress(cell);
    String text =
        type.equals("boolean")
            ? truth(cell)
            : number(values.term(plain.isEmpty() ? cell : plain, doubts).value());
    if (text == null) {
      doubts.accept(new Doubt(Doubt.Kind.TYPE, cell + " is no " + type));
      return values.term(cell, again -> {});
    }
    return RdfTerm.literal(text, RdfTerm.XSD + type, "");
  }

  /**
   * A number without what a spreadsheet's format adds: a sign of currency, wide digits, and the
   * brackets or the trailing minus with which accountants write -3.5 as (3.5) or 3.5-.
   */
  static String withoutDress(String cell) {
    StringBuilder narrow = new StringBuilder(CURRENCY.matcher(cell).replaceAll(""));
    for (int i = 0; i < narrow.length(); i++) {
      char c = narrow.charAt(i);
      narrow.setCharAt(i, c >= '！' && c <= '９' ? (char) (c - '！' + '!') : c);
    }
    return NEGATIVE.matcher(narrow).replaceFirst("-$1$2");
  }

  private static @Nullable String truth(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "1" -> "true";
      case "false", "f", "no", "n", "0" -> "false";
      default -> null;
    };
  }

  private @Nullable String number(String text) {
    if (type.equals("integer")) {
      return wholeNumber(text);
    }
    BigDecimal number = Numbers.parse(text);
    return number == null ? null : type.equals("decimal") ? number.toPlainString() : text;
  }

  /** The digits of a whole number, however it is written, as in {@code 1.0} and {@code 1e+05}. */
  static @Nullable String wholeNumber(String text) {
    BigDecimal number = Numbers.parse(text);
    return number == null || number.stripTrailingZeros().scale() > 0 ? null : Numbers.print(number);
  }
}
