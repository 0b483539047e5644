package harness;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A Markdown table. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(List<String> header) {
    row(header).row(Collections.nCopies(header.size(), "---"));
  }

  Table row(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    return this;
  }

  Table row(String name, double[] values) {
    return row(
        Stream.concat(Stream.of(name), Arrays.stream(values).mapToObj(Table::number)).toList());
  }

  /** A table with a row for each series, and their geometric means in a last column. */
  static Table withMeans(String title, List<String> labels, Map<String, double[]> series) {
    Table table =
        new Table(
            Stream.of(List.of(title), labels, List.of("geometric mean"))
                .flatMap(List::stream)
                .toList());
    series.forEach(
        (name, values) ->
            table.row(
                name,
                DoubleStream.concat(Arrays.stream(values), DoubleStream.of(mean(values)))
                    .toArray()));
    return table;
  }

  static Table of(String title, List<String> labels, Map<String, double[]> series) {
    Table table = new Table(Stream.concat(Stream.of(title), labels.stream()).toList());
    series.forEach(table::row);
    return table;
  }

  /** The geometric mean. */
  static double mean(double[] values) {
    return Math.exp(Arrays.stream(values).map(Math::log).average().orElseThrow());
  }

  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  static String number(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
  }

  @Override
  public String toString() {
    return text + "\n";
  }
}
