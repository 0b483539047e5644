package harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws series of seconds as an SVG, on a logarithmic axis. */
final class Plot {
  private static final List<String> COLOURS =
      List.of("#0072b2", "#56b4e9", "#999999", "#e69f00", "#009e73", "#cc79a7");
  private static final int LEFT = 60;
  private static final int RIGHT = 640;
  private static final int TOP = 40;
  private static final int BOTTOM = 300;

  private final StringBuilder svg = new StringBuilder();
  private final double low;
  private final double high;

  private Plot(Map<String, double[]> series) {
    DoubleSummaryStatistics all =
        series.values().stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    low = Math.log10(all.getMin()) - 0.3;
    high = Math.log10(all.getMax()) + 0.1;
  }

  /** Writes a plot with a point of each line for each label. */
  static void write(Path file, String title, List<String> labels, Map<String, double[]> series)
      throws IOException {
    Plot plot = new Plot(series);
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 820 330' font-family='sans-serif' font-size='12'>");
    plot.add(
        "<rect width='820' height='330' fill='white'/><text x='%d' y='22' font-size='14'>%s (log scale)</text>",
        LEFT, title);
    plot.axis();
    double slot = (double) (RIGHT - LEFT) / labels.size();
    for (int i = 0; i < labels.size(); i++) {
      plot.add(
          "<text x='%.1f' y='%d' text-anchor='middle' font-size='11'>%s</text>",
          LEFT + slot * (i + 0.5), BOTTOM + 18, labels.get(i));
    }
    int index = 0;
    for (Map.Entry<String, double[]> one : series.entrySet()) {
      String colour = COLOURS.get(index % COLOURS.size());
      double[] values = one.getValue();

      for (int i = 0; i < values.length; i++) {
        double y = plot.y(values[i]);

        plot.add(
            "<path d='M%.1f %.1fL%.1f %.1f' stroke='%s' stroke-width='2'/><circle cx='%3$.1f' cy='%4$.1f' r='3' fill='%5$s'/>",
            LEFT + slot * Math.max(0.5, i - 0.5),
            plot.y(values[Math.max(0, i - 1)]),
            LEFT + slot * (i + 0.5),
            y,
            colour);
      }
      plot.add(
          "<rect x='%d' y='%d' width='12' height='12' fill='%s'/><text x='%d' y='%d'>%s</text>",
          RIGHT + 14, TOP + 20 * index, colour, RIGHT + 32, TOP + 20 * index + 11, one.getKey());
      index++;
    }
    Files.writeString(file, plot.svg + "</svg>\n");
  }

  private void axis() {
    for (double tick : new double[] {0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000}) {
      if (Math.log10(tick) >= low && Math.log10(tick) <= high) {
        add(
            "<path d='M%d %.1fH%d' stroke='#ddd'/><text x='%d' y='%.1f' text-anchor='end'>%s s</text>",
            LEFT,
            y(tick),
            RIGHT,
            LEFT - 6,
            y(tick) + 4,
            String.valueOf(tick).replaceFirst("\\.0$", ""));
      }
    }
  }

  private double y(double seconds) {
    return BOTTOM - (BOTTOM - TOP) * (Math.log10(seconds) - low) / (high - low);
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
