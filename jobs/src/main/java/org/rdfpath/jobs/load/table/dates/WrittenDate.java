package org.rdfpath.jobs.load.table.dates;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.rdf.IsoDate;

/**
 * A date as people and spreadsheets write it, such as {@code 23/11/2020 9:05} or {@code Jun 1
 * 2021}. Its text may allow two readings.
 *
 * @param dayFirst the date if the day comes before the month; null if there is no such date
 * @param monthFirst likewise. The two are equal where the text shows its order
 * @param mark what stands between the numbers; a space if the month has a name
 * @param fullYear whether the year has four digits. With two, it may not even be the last number
 */
public record WrittenDate(
    @Nullable IsoDate dayFirst, @Nullable IsoDate monthFirst, char mark, boolean fullYear) {
  private static final int MAX_LENGTH = 64;

  /** As in POSIX, 69 is 1969 and 68 is 2068. */
  static final int FIRST_SHORT_YEAR = 1969;

  private static final String CLOCK =
      "(?<hour>\\d\\d?)[:.](?<minute>\\d\\d)(?:[:.](?<second>\\d\\d(?:[.,]\\d++)?))?"
          + "(?:\\h?(?<half>[ap])\\.?m\\.?)?(?<zone>.*)";
  private static final String TIME = "(?:(?:,?\\h++|T)" + CLOCK + ")?";
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? )?";
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|er|\\.)?";
  private static final String MONTH = "(?<month>\\p{L}{3,10})\\.?";
  private static final String YEAR = "(?<year>[12]\\d{3}|\\d\\d)";

  private static final Pattern TIME_ALONE = Pattern.compile("(?i)" + CLOCK);
  private static final Pattern YEAR_LAST =
      Pattern.compile(
          "(?i)(?<a>\\d\\d?)(?<mark>[-/.]) ?(?<b>\\d\\d?)\\k<mark> ?" + YEAR + "\\.?" + TIME);
  private static final List<Pattern> OF_ONE_READING =
      List.of(
          Pattern.compile(
              "(?i)(?<year>[12]\\d{3})[-/.年] ?(?<month>\\d\\d?)[-/.月] ?(?<day>\\d\\d?)[.日]?"
                  + TIME),
          Pattern.compile(
              "(?i)" + WEEKDAY + DAY + "[-/ ](?:de )?" + MONTH + ",?[-/ ](?:de )?" + YEAR + TIME),
          Pattern.compile("(?i)" + WEEKDAY + MONTH + "[-/ ]" + DAY + ",?[-/ ]" + YEAR + TIME));

  /** Null if the text is no date in either order. */
  public static @Nullable WrittenDate parse(String text) {
    if (!mayBeOne(text)) {
      return null;
    }
    Matcher parts = YEAR_LAST.matcher(text);
    if (parts.matches()) {
      int a = Integer.parseInt(parts.group("a"));
      int b = Integer.parseInt(parts.group("b"));
      return of(date(parts, b, a), date(parts, a, b), parts.group("mark").charAt(0), parts);
    }
    for (Pattern form : OF_ONE_READING) {
      parts = form.matcher(text);
      if (parts.matches()) {
        IsoDate date =
            date(parts, month(parts.group("month")), Integer.parseInt(parts.group("day")));
        return of(date, date, ' ', parts);
      }
    }
    return null;
  }

  /** Spares most texts the patterns: a date has at least three digits. */
  private static boolean mayBeOne(String text) {
    int digits = 0;
    for (int i = 0; i < text.length() && text.length() <= MAX_LENGTH; i++) {
      digits += text.charAt(i) >= '0' && text.charAt(i) <= '9' ? 1 : 0;
    }
    return digits >= 3 && text.length() >= 6;
  }

  private static @Nullable WrittenDate of(
      @Nullable IsoDate dayFirst, @Nullable IsoDate monthFirst, char mark, Matcher parts) {
    return dayFirst == null && monthFirst == null
        ? null
        : new WrittenDate(dayFirst, monthFirst, mark, parts.group("year").length() == 4);
  }

  /** Whether a text is a date in this form or in ISO's. */
  public static boolean isAnyDate(String text) {
    WrittenDate date = parse(text);
    return date != null ? !date.mayBeAVersion() : IsoDate.parse(text).isPresent();
  }

  /**
   * The reading that needs no other evidence, or null. Those who write points put the day first.
   */
  public @Nullable IsoDate byItself() {
    if (dayFirst == null) {
      return monthFirst;
    }
    return monthFirst == null || monthFirst.equals(dayFirst) || mark == '.' ? dayFirst : null;
  }

  /** Whether it is as likely a version, such as 1.2.10. */
  public boolean mayBeAVersion() {
    return mark == '.' && !fullYear;
  }

  /** A time of day such as {@code 1:05 PM}, on an arbitrary date. */
  public static Optional<IsoDate> timeOfDay(String text) {
    Matcher parts = TIME_ALONE.matcher(text);
    return parts.matches() ? IsoDate.parse("2000-01-01" + time(parts)) : Optional.empty();
  }

  private static @Nullable IsoDate date(Matcher parts, int month, int day) {
    int year = Integer.parseInt(parts.group("year"));
    int fullYear =
        year < 100 ? FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100) : year;
    String date = fullYear + (month < 10 ? "-0" : "-") + month + (day < 10 ? "-0" : "-") + day;
    return month > 12 ? null : IsoDate.parse(date + time(parts)).orElse(null);
  }

  /** What follows the date in ISO's form. */
  private static String time(Matcher parts) {
    if (parts.group("hour") == null) {
      return "";
    }
    int hour = Integer.parseInt(parts.group("hour"));
    if (parts.group("half") != null && hour <= 12) {
      hour = hour % 12 + (parts.group("half").equalsIgnoreCase("p") ? 12 : 0);
    }
    String second = Objects.requireNonNullElse(parts.group("second"), "00");
    return "T" + hour + ":" + parts.group("minute") + ":" + second + parts.group("zone");
  }

  /** The number of a month that is written as one or by its name; else 0. */
  private static int month(String text) {
    if (text.charAt(0) <= '9') {
      return Integer.parseInt(text);
    }
    String name = text.toUpperCase(Locale.ROOT);
    for (Month month : Month.values()) {
      if (month.name().startsWith(name)) {
        return month.getValue();
      }
    }
    return OtherLanguages.MONTHS.getOrDefault(name, 0);
  }

  /** A class of its own, so that Java loads its data on locales only if a table needs them. */
  private static final class OtherLanguages {
    static final Map<String, Integer> MONTHS = new HashMap<>();

    static {
      for (String language : List.of("de", "es", "fr", "it", "nl", "pt")) {
        for (Month month : Month.values()) {
          for (TextStyle style :
              List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
            String name = month.getDisplayName(style, Locale.forLanguageTag(language));
            MONTHS.put(name.replace(".", "").toUpperCase(Locale.ROOT), month.getValue());
          }
        }
      }
    }

    private OtherLanguages() {}
  }
}
