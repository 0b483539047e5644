package org.rdfpath.jobs.load.table.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Guesses the encoding of a table that has no byte-order mark. */
public final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** Western text has few accents in a row, and none of these signs inside a word. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          "[^\\x00-\\x7F]{4}|\\uFFFD|\\p{L}[\\u00A1-\\u00AC\\u00AF-\\u00B3\\u00B8-\\u00BF‚ƒ„†‡ˆ‰‹›˜]\\p{L}");

  private Encodings() {}

  /** UTF-8, unless the lines have other bytes than ASCII and none of them is UTF-8. */
  public static Charset guess(List<byte[]> lines) {
    List<byte[]> foreign = new ArrayList<>();
    for (byte[] line : lines) {
      String text = new String(line, UTF_8);
      if (text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(UTF_8), line)) {
        foreign.add(line);
      } else if (text.length() < line.length) {
        return UTF_8;
      }
    }
    if (foreign.stream().anyMatch(line -> NOT_WESTERN.matcher(new String(line, WESTERN)).find())) {
      throw new BadTable(
          "the text is not UTF-8, and does not look like Windows-1252; name its encoding, as in"
              + " --encoding windows-1251");
    }
    return foreign.isEmpty() ? UTF_8 : WESTERN;
  }
}
