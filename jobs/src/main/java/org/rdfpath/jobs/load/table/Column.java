package org.rdfpath.jobs.load.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.table.cells.Heading;
import org.rdfpath.jobs.load.table.dates.WrittenDate;
import org.rdfpath.jobs.load.table.typed.Field;

/**
 * One column of a {@link Sample}.
 *
 * @param told the type that an option gives it
 * @param field its type in a typed table; null in one of text
 * @param values its cells, without those that are empty or say that the value is missing
 */
record Column(
    int index,
    Heading heading,
    @Nullable ColumnType told,
    @Nullable Field field,
    List<String> values) {
  /** How R, pandas, databases and spreadsheets write a missing value. */
  private static final Set<String> MISSING =
      Set.of("", "NA", "N/A", "#N/A", "NaN", "nan", "NaT", "NULL", "null", "None", "\\N");

  private static final Pattern DIGITS = Pattern.compile("\\d++");
  private static final Pattern FRACTION = Pattern.compile("-?\\d*+[.,]\\d*[1-9]\\d*+");

  static boolean isMissing(String cell) {
    return MISSING.contains(cell);
  }

  /** Whether the user leaves it out. */
  boolean isSkipped() {
    return told != null && told.name().equals("ignore");
  }

  /** Whether it is not read: the user leaves it out, or its type has no terms. */
  boolean isLeftOut() {
    return isSkipped()
        || (field != null
            && (field.type() == Field.Type.OTHER
                || (field.type() == Field.Type.BYTES && told == null)));
  }

  String whyLeftOut() {
    if (isSkipped() || field == null) {
      return "it is left out by an option";
    }
    return "it holds "
        + field.describe()
        + (field.type() == Field.Type.BYTES
            ? "; if that is text, give --column-type " + option() + "=string"
            : "");
  }

  boolean isStoredAsIntegers() {
    return field != null && field.type() == Field.Type.INTEGER;
  }

  /** Whether its type writes the number 7 as 7.0, as pandas makes of ids that have a gap. */
  boolean isStoredWithFractions() {
    return field != null && field.type().hasFractions();
  }

  /** What an option calls it: its header, or else its number. */
  String option() {
    String name = heading.name();
    return name.isEmpty() || Values.looksNumeric(name)
        ? Integer.toString(index + 1)
        : name.matches("[\\p{L}\\d_.-]+") ? name : "'" + name + "'";
  }

  /** What a message calls it. */
  String title() {
    return heading.name().isEmpty() ? "column " + (index + 1) : heading.name();
  }

  boolean any(Predicate<String> test) {
    return values.stream().anyMatch(test);
  }

  /** Whether it has values, and all of them pass a test. */
  boolean all(Predicate<String> test) {
    return !values.isEmpty() && values.stream().allMatch(test);
  }

  /** Whether more than half of its first values pass a test. */
  boolean mostly(Predicate<String> test) {
    List<String> first = values.subList(0, Math.min(values.size(), 100));
    return 2 * first.stream().filter(test).count() > first.size();
  }

  boolean isNumeric() {
    return all(Values::looksNumeric);
  }

  boolean hasOnlyDigits() {
    return all(cell -> DIGITS.matcher(cell).matches());
  }

  boolean hasDates() {
    return mostly(WrittenDate::isAnyDate);
  }

  boolean hasFractions() {
    return any(cell -> FRACTION.matcher(cell).matches()) && isNumeric();
  }

  Set<String> distinct() {
    return new HashSet<>(values);
  }

  boolean isUnique() {
    return !values.isEmpty() && distinct().size() == values.size();
  }

  /** The share of the distinct values that another column has too, in the one that has more. */
  double overlap(Column other) {
    Set<String> own = distinct();
    Set<String> others = other.distinct();
    return (double) own.stream().filter(others::contains).count()
        / Math.max(1, Math.max(own.size(), others.size()));
  }
}
