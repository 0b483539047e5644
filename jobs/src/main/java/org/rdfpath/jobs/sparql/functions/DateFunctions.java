package org.rdfpath.jobs.sparql.functions;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.Duration;
import javax.xml.datatype.XMLGregorianCalendar;
import org.apache.jena.sparql.expr.NodeValue;
import org.rdfpath.store.term.RdfTerm;

/**
 * The functions that take a part of a date or time, such as YEAR; and the number by which dates,
 * times and durations are sorted.
 */
final class DateFunctions {
  private static final Set<String> TEMPORAL =
      Set.of(RdfTerm.XSD + "dateTime", RdfTerm.XSD + "time");
  private static final int UNDEFINED = DatatypeConstants.FIELD_UNDEFINED;
  private static final long DAY_SECONDS = 86_400;

  /** The calendar repeats every 400 years. */
  private static final BigInteger CYCLE_YEARS = BigInteger.valueOf(400);

  private static final long CYCLE_SECONDS = 146_097 * DAY_SECONDS;

  private static final Map<DatatypeConstants.Field, Long> MEAN_SECONDS =
      Map.of(
          DatatypeConstants.YEARS,
          CYCLE_SECONDS / 400,
          DatatypeConstants.MONTHS,
          CYCLE_SECONDS / 4800,
          DatatypeConstants.DAYS,
          DAY_SECONDS,
          DatatypeConstants.HOURS,
          3600L,
          DatatypeConstants.MINUTES,
          60L,
          DatatypeConstants.SECONDS,
          1L);

  /** A calendar adds days a month at a time, and cannot be stopped. This is 100,000 years. */
  private static final BigDecimal MAX_DURATION = BigDecimal.valueOf(250 * CYCLE_SECONDS);

  private DateFunctions() {}

  /** Whether a datatype has seconds, whose fraction can be longer than Jena reads. */
  static boolean isTemporal(String datatype) {
    return TEMPORAL.contains(datatype) || datatype.equals(RdfTerm.XSD + "dateTimeStamp");
  }

  /** A part of a value as a canonical number, in which 24:00:00 is the start of the next day. */
  static NodeValue part(NodeValue value, UnaryOperator<NodeValue> jena) {
    NodeValue whole = value;
    if ((value.isDateTime() || value.isTime())
        && value.asNode().getLiteralLexicalForm().contains("24:00:00")) {
      XMLGregorianCalendar midnight = value.getDateTime();
      if (midnight.getHour() == 24) {
        midnight.setHour(0);
        midnight.add(NodeValue.xmlDatatypeFactory.newDuration("P1D"));
      }
      whole = TermValues.of(RdfTerm.literal(midnight.toXMLFormat(), value.getDatatypeURI(), ""));
    }
    NodeValue part = jena.apply(whole);
    return part.isInteger()
        ? NodeValue.makeInteger(part.getInteger())
        : NodeValue.makeDecimal(part.getDecimal());
  }

  /** Whether a value is a duration too long to calculate with, which XPath calls an overflow. */
  static boolean overflows(NodeValue value) {
    return value.isDuration() && seconds(value.getDuration()).abs().compareTo(MAX_DURATION) > 0;
  }

  /** The length of a duration, with months and years of mean length. */
  static BigDecimal seconds(Duration duration) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Map.Entry<DatatypeConstants.Field, Long> unit : MEAN_SECONDS.entrySet()) {
      Number count = duration.getField(unit.getKey());
      if (count != null) {
        BigDecimal exact =
            count instanceof BigInteger whole ? new BigDecimal(whole) : (BigDecimal) count;
        sum = sum.add(exact.multiply(BigDecimal.valueOf(unit.getValue())));
      }
    }
    return duration.getSign() < 0 ? sum.negate() : sum;
  }

  /** The seconds from 1970 to the start of a moment. One without a zone is taken for UTC. */
  static BigDecimal seconds(XMLGregorianCalendar moment) {
    BigInteger year = Objects.requireNonNullElse(moment.getEonAndYear(), BigInteger.ZERO);
    BigInteger[] cycles = year.divideAndRemainder(CYCLE_YEARS);
    long days =
        LocalDate.of(cycles[1].intValue(), or(moment.getMonth(), 1), 1).toEpochDay()
            + or(moment.getDay(), 1)
            - 1;
    long minutes =
        60L * or(moment.getHour(), 0) + or(moment.getMinute(), 0) - or(moment.getTimezone(), 0);
    return new BigDecimal(cycles[0])
        .multiply(BigDecimal.valueOf(CYCLE_SECONDS))
        .add(BigDecimal.valueOf(days * DAY_SECONDS + 60 * minutes + or(moment.getSecond(), 0)))
        .add(Objects.requireNonNullElse(moment.getFractionalSecond(), BigDecimal.ZERO));
  }

  /**
   * A hash that equal moments share. Jena compares the fields that they have, once moved to UTC.
   */
  static int hash(XMLGregorianCalendar moment) {
    return Double.hashCode(seconds(moment.normalize()).doubleValue());
  }

  private static int or(int field, int otherwise) {
    return field == UNDEFINED ? otherwise : field;
  }
}
