package org.rdfpath.jobs.path.plan;

import java.io.Serializable;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An ISO date or date-time.
 *
 * @param instant when it begins; without a time zone it is taken to be in UTC
 */
record Moment(LocalDate date, boolean hasTime, Instant instant) implements Serializable {
  private static final Pattern FORM =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)(?:T(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)\\d*)?(Z|[+-]\\d\\d:\\d\\d)?");

  static Optional<Moment> parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    try {
      LocalDate date = LocalDate.parse(parts.group(1));
      LocalTime time =
          parts.group(2) == null ? LocalTime.MIDNIGHT : LocalTime.parse(parts.group(2));
      ZoneOffset zone = parts.group(3) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(3));
      return Optional.of(
          new Moment(date, parts.group(2) != null, date.atTime(time).toInstant(zone)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** A bound without a time takes in its whole day, wherever in the world that day is. */
  int compareToBound(Moment bound) {
    return bound.hasTime ? instant.compareTo(bound.instant) : date.compareTo(bound.date);
  }
}
