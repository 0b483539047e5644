package org.rdfpath.tools.format.lines;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import org.rdfpath.jobs.library.decode.Row;
import org.rdfpath.jobs.library.decode.Shape;
import org.rdfpath.parser.AggregateFunction;
import org.rdfpath.parser.Grouping;

/** Draws the counts of paths by length as bars, for a terminal. */
public final class BarChart {
  private static final int WIDTH = 50;
  private static final String EIGHTHS = "▏▎▍▌▋▊▉█";

  private BarChart() {}

  public static boolean suits(Shape shape) {
    return shape.equals(new Shape.Summaries(AggregateFunction.COUNT, Grouping.LENGTH));
  }

  public static String draw(List<Row> rows) {
    List<Row.OfSummary> groups = rows.stream().map(Row.OfSummary.class::cast).toList();
    long most = groups.stream().mapToLong(BarChart::count).max().orElse(1);
    int keyWidth =
        groups.stream().mapToInt(group -> String.valueOf(group.length()).length()).max().orElse(1);
    StringBuilder chart = new StringBuilder();
    for (Row.OfSummary group : groups) {
      int eighths = (int) Math.max(0, Math.round(8.0 * WIDTH * count(group) / most) - 1);
      String bar = "█".repeat(eighths / 8) + EIGHTHS.charAt(eighths % 8);
      chart.append(
          String.format(
              Locale.ROOT,
              "%" + keyWidth + "d  %" + Long.toString(most).length() + "d %s\n",
              group.length(),
              count(group),
              bar));
    }
    return chart.toString();
  }

  private static long count(Row.OfSummary group) {
    return requireNonNull(group.values().get(AggregateFunction.COUNT)).longValue();
  }
}
