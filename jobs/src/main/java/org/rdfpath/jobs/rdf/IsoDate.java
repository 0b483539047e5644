package org.rdfpath.jobs.rdf;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.term.RdfTerm;

/**
 * A date, perhaps with a time and a zone, in ISO 8601 as programs write it. They take more
 * liberties than any one of Java's formats allows: SQL has {@code 2021-06-01 10:00:00+00}, C has
 * {@code +0000}, BigQuery ends in {@code UTC}, and Java itself in {@code +02:00[Europe/Berlin]}.
 */
public record IsoDate(LocalDate date, @Nullable LocalTime time, @Nullable ZoneOffset zone) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?<date>\\d{4}-\\d\\d-\\d\\d)(?:(?<dateZone>Z|[+-]\\d\\d:\\d\\d)"
              + "|[T ](?<hour>\\d\\d?):(?<minute>\\d\\d)"
              + "(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9})\\d*+)?)?"
              + " ?(?<utc>Z|UTC|GMT)?(?:(?<offset>[+-]\\d\\d(?::?\\d\\d)?)(?: \\w{3,5})?)?"
              + "(?:\\[(?<region>[\\w/+-]++)])?)?");

  /** Empty if the text has another form, or names a day or time that does not exist. */
  public static Optional<IsoDate> parse(String text) {
    Matcher parts = FORM.matcher(text);
    try {
      return parts.matches() ? Optional.of(of(parts)) : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static IsoDate of(Matcher parts) {
    LocalDate date = LocalDate.parse(parts.group("date"));
    if (parts.group("hour") == null) {
      String zone = parts.group("dateZone");
      return new IsoDate(date, null, zone == null ? null : ZoneOffset.of(zone.replace('z', 'Z')));
    }
    int hour = Integer.parseInt(parts.group("hour"));
    int minute = Integer.parseInt(parts.group("minute"));
    int second = Integer.parseInt(Objects.requireNonNullElse(parts.group("second"), "0"));
    String fraction = Objects.requireNonNullElse(parts.group("fraction"), "");
    int nanos = Integer.parseInt(fraction + "0".repeat(9 - fraction.length()));
    // 24:00 is the end of a day, and so the start of the next. Java has no leap second.
    boolean endOfDay = hour == 24 && minute == 0 && second == 0 && nanos == 0;
    IsoDate read =
        new IsoDate(
            endOfDay ? date.plusDays(1) : date,
            LocalTime.of(endOfDay ? 0 : hour, minute, second == 60 ? 59 : second, nanos),
            parts.group("offset") != null
                ? ZoneOffset.of(parts.group("offset"))
                : parts.group("utc") != null ? ZoneOffset.UTC : null);
    return parts.group("region") == null ? read : read.orIn(ZoneId.of(parts.group("region")));
  }

  /** This, with the offset that a region then had if it has a time and no zone of its own. */
  public IsoDate orIn(ZoneId region) {
    return time == null || zone != null
        ? this
        : new IsoDate(date, time, region.getRules().getOffset(date.atTime(time)));
  }

  /** This, at the start of its day if it has no time. */
  public IsoDate withTime() {
    return time == null ? new IsoDate(date, LocalTime.MIDNIGHT, zone) : this;
  }

  /** When it begins; without a zone it is taken to be in UTC. */
  public Instant instant() {
    return date.atTime(Objects.requireNonNullElse(time, LocalTime.MIDNIGHT))
        .toInstant(Objects.requireNonNullElse(zone, ZoneOffset.UTC));
  }

  /** The {@code xsd:dateTime}, or without a time the {@code xsd:date}. */
  public RdfTerm term() {
    return time == null
        ? literal(date.toString(), "date")
        : literal(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date.atTime(time)), "dateTime");
  }

  /** The {@code xsd:time}, without the date. */
  public RdfTerm timeTerm() {
    return literal(
        DateTimeFormatter.ISO_LOCAL_TIME.format(time == null ? LocalTime.MIDNIGHT : time), "time");
  }

  private RdfTerm literal(String text, String type) {
    return RdfTerm.literal(zone == null ? text : text + zone, RdfTerm.XSD + type, "");
  }
}
