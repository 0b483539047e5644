package org.rdfpath.jobs.load.table.dates;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rdfpath.jobs.rdf.IsoDate;

/**
 * Reads dates in a format that the user spells out: as for strftime ({@code %d/%m/%Y}), in letters
 * ({@code dd/MM/yyyy}), or as a count, such as Unix's of seconds or Excel's of days.
 */
public final class DatePattern {
  /** A count of units since some moment, which is given in seconds from 1970. */
  private record Count(BigDecimal unitSeconds, long origin) {}

  private static final Map<String, Count> COUNTS =
      Map.of(
          "epoch-seconds", new Count(BigDecimal.ONE, 0),
          "epoch-millis", new Count(new BigDecimal("0.001"), 0),
          "excel",
              new Count(
                  BigDecimal.valueOf(86_400), LocalDate.of(1899, 12, 30).toEpochDay() * 86_400));

  private static final Pattern DIRECTIVE = Pattern.compile("%-?(.)|[^%]+");
  private static final String DIRECTIVES = "YymdebBaAHIMSpzZjFT";
  private static final String[] LETTERS =
      "yyyy yy M d d MMM MMMM EEE EEEE H h mm ss a [XXX][X] z D yyyy-MM-dd HH:mm:ss".split(" ", -1);

  /** The user's formats, which cannot travel to a task as they are. A command has one. */
  private static final Map<String, DateTimeFormatter> COMPILED = new ConcurrentHashMap<>();

  private DatePattern() {}

  /** Whether a text is a format, and has what it takes to read a date. */
  public static boolean isValid(String format) {
    try {
      return COUNTS.containsKey(format)
          || parse(compiled(format).format(Instant.EPOCH.atZone(ZoneOffset.UTC)), format)
              .isPresent();
    } catch (IllegalArgumentException | DateTimeException e) {
      return false;
    }
  }

  public static Optional<IsoDate> parse(String text, String format) {
    try {
      Count count = COUNTS.get(format);
      if (count != null) {
        return counted(text, count);
      }
      TemporalAccessor read = compiled(format).parse(text);
      LocalTime time = read.query(TemporalQueries.localTime());
      IsoDate date = new IsoDate(LocalDate.from(read), time, read.query(TemporalQueries.offset()));
      ZoneId region = read.query(TemporalQueries.zoneId());
      // An hour of twelve without AM or PM gives no time, and must not be dropped.
      return time == null && read.isSupported(ChronoField.HOUR_OF_AMPM)
          ? Optional.empty()
          : Optional.of(region == null ? date : date.orIn(region));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Optional<IsoDate> counted(String text, Count count) {
    if (!text.matches("-?\\d{1,13}([.,]\\d{1,15})?")) {
      return Optional.empty();
    }
    BigDecimal seconds = new BigDecimal(text.replace(',', '.')).multiply(count.unitSeconds());
    // A sheet's days are in no zone, and their fractions only come near the second that was meant.
    boolean ofSheet = count.origin() != 0;
    BigDecimal exact = ofSheet ? seconds.setScale(0, RoundingMode.HALF_UP) : seconds;
    OffsetDateTime time =
        Instant.ofEpochSecond(
                count.origin() + exact.longValue(),
                exact.remainder(BigDecimal.ONE).movePointRight(9).longValue())
            .atOffset(ZoneOffset.UTC);
    IsoDate date =
        ofSheet
            ? new IsoDate(
                time.toLocalDate(), seconds.scale() == 0 ? null : time.toLocalTime(), null)
            : new IsoDate(time.toLocalDate(), time.toLocalTime(), ZoneOffset.UTC);
    // A later year comes from a count of smaller units.
    return time.getYear() > 0 && time.getYear() < 10_000 ? Optional.of(date) : Optional.empty();
  }

  private static DateTimeFormatter compiled(String format) {
    return COMPILED.computeIfAbsent(format, DatePattern::compile);
  }

  private static DateTimeFormatter compile(String format) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    if (format.indexOf('%') < 0) {
      // Java's Y and D are a week's year and a day of the year, which nobody means here.
      append(
          builder,
          format
              .replace('Y', 'y')
              .replace('D', 'd')
              .replaceAll(format.contains("a") ? "$^" : "h", "H")
              .replaceAll("(?<![Hhm:])mm?(?![:m])", "MM"));
    } else {
      for (Matcher part = DIRECTIVE.matcher(format); part.find(); ) {
        String directive = part.group(1);
        if (directive == null) {
          builder.appendLiteral(part.group());
        } else if (directive.equals("f")) {
          builder.appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, false);
        } else if (DIRECTIVES.contains(directive)) {
          String letters = LETTERS[DIRECTIVES.indexOf(directive)];
          // Numbers without a mark between them must have all their digits.
          boolean packed = format.matches(".*%[mdH]%[mdyYHM].*") && letters.matches("[MdHh]");
          append(builder, packed ? letters + letters : letters);
        } else {
          throw new IllegalArgumentException("no directive %" + directive);
        }
      }
    }
    return builder
        .parseDefaulting(ChronoField.ERA, 1)
        .toFormatter(Locale.US)
        .withResolverStyle(ResolverStyle.STRICT);
  }

  /** Appends letters of Java's, but with the same century for two digits as elsewhere. */
  private static void append(DateTimeFormatterBuilder builder, String letters) {
    String[] around = letters.split("(?<!y)yy(?!y)", 2);
    builder.appendPattern(around[0]);
    if (around.length > 1) {
      builder.appendValueReduced(ChronoField.YEAR_OF_ERA, 2, 2, WrittenDate.FIRST_SHORT_YEAR);
      builder.appendPattern(around[1]);
    }
  }
}
