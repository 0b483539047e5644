package org.rdfpath.tools.format.flat;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Objects;
import org.rdfpath.jobs.rdf.IsoDate;

/**
 * A column with its type, which turns the texts of its values into what a file holds.
 *
 * @param index where a {@link FlatRow} has its values
 * @param precision of a decimal, how many digits it may have
 * @param scale how many of those are after the point
 * @param nanos whether a timestamp counts nanoseconds, and not microseconds
 */
record FlatColumn(
    String name, int index, boolean list, ValueType type, int precision, int scale, boolean nanos)
    implements Serializable {
  /** A long holds any number of so many digits. */
  static final int LONG_DIGITS = 18;

  static FlatColumn ofStrings(String name, int index, boolean list) {
    return new FlatColumn(name, index, list, ValueType.STRING, 0, 0, false);
  }

  boolean asBoolean(String text) {
    return text.equals("true") || text.equals("1");
  }

  /** A decimal may be a long even if it is written {@code 7.}, with a point. */
  long asLong(String text) {
    return new BigDecimal(text).longValueExact();
  }

  /** A decimal without its point. */
  BigInteger asUnscaled(String text) {
    return new BigDecimal(text).setScale(scale).unscaledValue();
  }

  double asDouble(String text) {
    return Double.parseDouble(text.replace("INF", "Infinity"));
  }

  /** A date as days since 1970. */
  int asDays(String text) {
    return (int) IsoDate.parse(text).orElseThrow().date().toEpochDay();
  }

  /** A timestamp as microseconds or nanoseconds since 1970. */
  long asTicks(String text) {
    IsoDate parts = IsoDate.parse(text).orElseThrow().withTime();
    Instant time =
        parts
            .date()
            .atTime(requireNonNull(parts.time()))
            .toInstant(Objects.requireNonNullElse(parts.zone(), ZoneOffset.UTC));
    return nanos
        ? time.getEpochSecond() * 1_000_000_000 + time.getNano()
        : time.getEpochSecond() * 1_000_000 + time.getNano() / 1000;
  }
}
