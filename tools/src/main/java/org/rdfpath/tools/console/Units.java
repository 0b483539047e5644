package org.rdfpath.tools.console;

import java.util.Locale;

/** Prints sizes and counts for people, as in "7.5 KiB". */
public final class Units {
  private Units() {}

  public static String bytes(long bytes) {
    int power = Math.max(0, (Long.SIZE - 1 - Long.numberOfLeadingZeros(bytes)) / 10);
    return power == 0
        ? bytes + " B"
        : String.format(
            Locale.ROOT,
            "%.1f %ciB",
            (double) bytes / (1L << (10 * power)),
            "KMGTPE".charAt(power - 1));
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
