package org.rdfpath.jobs.rdf;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.term.RdfTerm;

/**
 * Puts terms on one line of numbers, for {@code increasing(…)} and for ranking. A number is itself.
 * A date or date-time is its seconds since 1970, in UTC unless it has a zone. A time of day is its
 * seconds since midnight, and may pass 24:00, as it does in timetables.
 */
public final class OrderValues {
  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?(Z|[+-][01]\\d:[0-5]\\d)?");

  /** The form of {@code 2026-01-31T08:15:00}, in which a 0 stands for any digit. */
  private static final String PLAIN = "0000-00-00T00:00:00";

  private OrderValues() {}

  /** The value of a term, or null if it is neither a number nor a time. */
  public static @Nullable BigDecimal of(RdfTerm term) {
    if (term.kind() != RdfTerm.Kind.LITERAL) {
      return null;
    }
    BigDecimal value = ofPlainDateTime(term.value());
    value = value != null ? value : term.number();
    return value != null
        ? value
        : IsoDate.parse(term.value())
            .map(OrderValues::seconds)
            .orElseGet(() -> ofTimeOfDay(term.value()));
  }

  /** The commonest form is read digit by digit, since a graph may have millions of such times. */
  private static @Nullable BigDecimal ofPlainDateTime(String text) {
    if (text.length() != PLAIN.length() + (text.endsWith("Z") ? 1 : 0)) {
      return null;
    }
    for (int i = 0; i < PLAIN.length(); i++) {
      char c = text.charAt(i);
      if (PLAIN.charAt(i) == '0' ? c < '0' || c > '9' : c != PLAIN.charAt(i)) {
        return null;
      }
    }
    int year = 100 * twoDigits(text, 0) + twoDigits(text, 2);
    int month = twoDigits(text, 5);
    int day = twoDigits(text, 8);
    int hour = twoDigits(text, 11);
    int minute = twoDigits(text, 14);
    int second = twoDigits(text, 17);
    boolean exists =
        month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
    return exists && hour < 24 && minute < 60 && second < 60
        ? BigDecimal.valueOf(
            86_400 * LocalDate.of(year, month, day).toEpochDay()
                + 3600L * hour
                + 60L * minute
                + second)
        : null;
  }

  private static int twoDigits(String text, int at) {
    return 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0';
  }

  private static BigDecimal seconds(IsoDate date) {
    Instant instant = date.instant();
    return BigDecimal.valueOf(instant.getEpochSecond())
        .add(BigDecimal.valueOf(instant.getNano(), 9).stripTrailingZeros());
  }

  private static @Nullable BigDecimal ofTimeOfDay(String text) {
    Matcher parts = TIME_OF_DAY.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    String zone = requireNonNullElse(parts.group(4), "Z");
    long offset =
        zone.equals("Z")
            ? 0
            : (zone.startsWith("-") ? -60 : 60) * (60L * twoDigits(zone, 1) + twoDigits(zone, 4));
    return new BigDecimal(requireNonNullElse(parts.group(3), "0"))
        .add(
            BigDecimal.valueOf(
                3600 * Long.parseLong(parts.group(1))
                    + 60 * Long.parseLong(parts.group(2))
                    - offset));
  }
}
