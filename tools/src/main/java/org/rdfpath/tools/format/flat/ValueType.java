package org.rdfpath.tools.format.flat;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.rdfpath.jobs.rdf.IsoDate;
import org.rdfpath.store.term.Numbers;
import org.rdfpath.store.term.RdfTerm;

/** The types that the values of a flat column can have. */
enum ValueType {
  BOOLEAN,
  LONG,
  DECIMAL,
  DOUBLE,
  DATE,
  /** A date and a time without a zone. */
  TIMESTAMP,
  /** A date and a time with a zone, which is written in UTC. */
  INSTANT,
  STRING;

  private static final Set<String> INTEGERS =
      Set.of(
          "integer",
          "long",
          "int",
          "short",
          "byte",
          "nonNegativeInteger",
          "positiveInteger",
          "nonPositiveInteger",
          "negativeInteger",
          "unsignedLong",
          "unsignedInt",
          "unsignedShort",
          "unsignedByte");

  private static final Pattern FLOATING =
      Pattern.compile("[-+]?(INF|(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?)|NaN");

  /** The narrowest type that holds a literal. One that is not of its datatype is a string. */
  static ValueType of(RdfTerm literal) {
    String text = literal.value();
    if (!literal.datatype().startsWith(RdfTerm.XSD)) {
      return STRING;
    }
    String name = literal.datatype().substring(RdfTerm.XSD.length());
    return switch (name) {
      case "boolean" -> List.of("true", "false", "1", "0").contains(text) ? BOOLEAN : STRING;
      case "float", "double" -> FLOATING.matcher(text).matches() ? DOUBLE : STRING;
      case "date", "dateTime", "dateTimeStamp" ->
          IsoDate.parse(text).map(ValueType::ofDate).orElse(STRING);
      default -> name.equals("decimal") || INTEGERS.contains(name) ? ofNumber(text) : STRING;
    };
  }

  /** A key is a number only if it prints the same as one: the nodes 7 and 007 are not the same. */
  static ValueType ofKey(String key) {
    Long number = Longs.tryParse(key);
    return number != null && number.toString().equals(key) ? LONG : STRING;
  }

  private static ValueType ofNumber(String text) {
    BigDecimal number = text.contains("e") || text.contains("E") ? null : Numbers.parse(text);
    if (number == null) {
      return STRING;
    }
    return number.scale() == 0 && number.unscaledValue().bitLength() < Long.SIZE ? LONG : DECIMAL;
  }

  private static ValueType ofDate(IsoDate date) {
    if (date.time() == null) {
      return date.zone() == null ? DATE : STRING;
    }
    return date.zone() == null ? TIMESTAMP : INSTANT;
  }
}
