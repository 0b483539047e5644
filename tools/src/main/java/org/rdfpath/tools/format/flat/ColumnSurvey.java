package org.rdfpath.tools.format.flat;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumSet;
import org.rdfpath.jobs.display.Keys;
import org.rdfpath.jobs.rdf.IsoDate;
import org.rdfpath.store.term.RdfTerm;
import org.rdfpath.tools.format.print.ResultColumn;

/**
 * What is known of the values that a column has had so far: just enough to choose the narrowest
 * type that holds them all. Each task surveys its own rows, and the client merges the surveys.
 */
final class ColumnSurvey implements Serializable {
  private static final long serialVersionUID = 1;

  /** Parquet allows more, but Spark, DuckDB and Polars do not. */
  private static final int MAX_DECIMAL_DIGITS = 38;

  private static final int EXACT_DOUBLE_BITS = 53;

  /** A long counts the nanoseconds from 1970 to any time within these years. */
  private static final int FIRST_YEAR_OF_NANOS = 1678;

  private static final int LAST_YEAR_OF_NANOS = 2261;

  private final EnumSet<ValueType> types = EnumSet.noneOf(ValueType.class);
  private boolean hasNodes;
  private int wholeDigits;
  private int fractionDigits;
  private boolean hasIntegerBeyondDouble;
  private boolean hasNanos;
  private boolean hasYearBeyondNanos;

  /** Notes a term, and gives its text: a literal's own, or a node's key. */
  String add(RdfTerm term) {
    String text = Keys.of(term);
    boolean node = term.kind() != RdfTerm.Kind.LITERAL;
    hasNodes |= node;
    if (types.contains(ValueType.STRING)) {
      return text;
    }
    ValueType type = node ? ValueType.ofKey(text) : ValueType.of(term);
    types.add(type);
    switch (type) {
      case LONG, DECIMAL -> addNumber(new BigDecimal(text));
      case DATE, TIMESTAMP, INSTANT -> addTime(IsoDate.parse(text).orElseThrow());
      default -> {}
    }
    return text;
  }

  private void addNumber(BigDecimal number) {
    wholeDigits = Math.max(wholeDigits, number.precision() - number.scale());
    fractionDigits = Math.max(fractionDigits, number.scale());
    hasIntegerBeyondDouble |=
        number.scale() == 0 && number.unscaledValue().bitLength() > EXACT_DOUBLE_BITS;
  }

  private void addTime(IsoDate date) {
    int year = date.date().getYear();
    hasNanos |= date.time() != null && date.time().toNanoOfDay() % 1000 != 0;
    hasYearBeyondNanos |= year < FIRST_YEAR_OF_NANOS || year > LAST_YEAR_OF_NANOS;
  }

  void addAll(ColumnSurvey other) {
    types.addAll(other.types);
    hasNodes |= other.hasNodes;
    wholeDigits = Math.max(wholeDigits, other.wholeDigits);
    fractionDigits = Math.max(fractionDigits, other.fractionDigits);
    hasIntegerBeyondDouble |= other.hasIntegerBeyondDouble;
    hasNanos |= other.hasNanos;
    hasYearBeyondNanos |= other.hasYearBeyondNanos;
  }

  boolean hasNodes() {
    return hasNodes;
  }

  /** The column with its type, whose values are those at some index of each {@link FlatRow}. */
  FlatColumn typed(ResultColumn column, int index) {
    ValueType type =
        switch (column.content()) {
          case REALS -> ValueType.DOUBLE;
          case NUMBERS -> types.isEmpty() ? ValueType.LONG : narrowest();
          case TERMS, PATHS -> narrowest();
        };
    // With only two precisions, the results of one query mostly have the same schema.
    int precision =
        wholeDigits + fractionDigits <= FlatColumn.LONG_DIGITS
            ? FlatColumn.LONG_DIGITS
            : MAX_DECIMAL_DIGITS;
    return new FlatColumn(
        column.name(), index, column.list(), type, precision, fractionDigits, hasNanos);
  }

  private ValueType narrowest() {
    // The node 7 would be another if it were written 7.0.
    if (types.isEmpty() || (hasNodes && types.size() > 1)) {
      return ValueType.STRING;
    }
    ValueType widest = Collections.max(types);
    if (EnumSet.of(ValueType.LONG, ValueType.DECIMAL, ValueType.DOUBLE).containsAll(types)) {
      if (widest != ValueType.DOUBLE && wholeDigits + fractionDigits <= MAX_DECIMAL_DIGITS) {
        return widest;
      }
      // A fraction may be rounded, as in any arithmetic with doubles. An integer may be an id.
      return hasIntegerBeyondDouble ? ValueType.STRING : ValueType.DOUBLE;
    }
    boolean alike =
        types.size() == 1 || types.equals(EnumSet.of(ValueType.DATE, ValueType.TIMESTAMP));
    return alike && !(hasNanos && hasYearBeyondNanos) ? widest : ValueType.STRING;
  }
}
