package org.rdfpath.jobs.load.table.cells;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A row among some lines that are read to make a guess.
 *
 * @param line the index of its first line
 * @param end the index after its last line
 * @param cells none if its quotes are wrong
 */
public record SampleRow(int line, int end, String text, List<String> cells) {

  /** Up to {@code limit} rows from line {@code from} on, without the empty ones. */
  public static List<SampleRow> of(
      List<byte[]> lines, int from, int limit, Dialect dialect, Charset charset) {
    List<SampleRow> rows = new ArrayList<>();
    int at = from;
    while (at < lines.size() && rows.size() < limit) {
      int first = at;
      StringJoiner text = new StringJoiner("\n");
      boolean open = false;
      do {
        byte[] line = lines.get(at++);
        open = dialect.endsInQuotes(line, 0, line.length, open);
        text.add(new String(line, charset));
      } while (open && at < lines.size());
      try {
        SampleRow row = new SampleRow(first, at, text.toString(), dialect.cells(text.toString()));
        if (row.filled() > 0) {
          rows.add(row);
        }
      } catch (BadTable e) {
        rows.add(new SampleRow(first, at, text.toString(), List.of()));
      }
    }
    return rows;
  }

  public int width() {
    return cells.size();
  }

  public long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** The commonest width; of several, the one that comes first. */
  public static int usualWidth(List<SampleRow> rows) {
    Map<Integer, Integer> counts = new LinkedHashMap<>();
    rows.stream()
        .filter(row -> row.width() > 0)
        .forEach(row -> counts.merge(row.width(), 1, Integer::sum));
    return counts.isEmpty()
        ? 0
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
