package harness;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Loads of tables in Parquet, against loads of the same rows as CSV. */
record ParquetLoads(Launcher build, NativePeers peers, int runs) {
  private static final int ROWS_PER_NODE = 10;
  private static final long START_OF_2026 = 1_767_225_600;

  /**
   * A kind of table.
   *
   * @param row a format for a source, a target, a weight and a time
   * @param options those that give the CSV the same triples as the Parquet
   */
  private record Shape(
      String name, String header, String row, int triplesPerRow, List<String> options) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape("numbers", "source,target\n", "%d,%d\n", 1, List.of()),
          new Shape("names", "source,target\n", "user%d,user%d\n", 1, List.of()),
          new Shape(
              "properties",
              "source,target,weight,at\n",
              "%d,%d,%d,%s\n",
              6,
              List.of("--column-type", "at=datetime")));

  /** Loads tables that each give about so many triples. */
  String run(long triples) throws IOException {
    Table times = new Table(List.of("Seconds", "Parquet", "CSV", "Parquet ÷ CSV"));
    for (Shape shape : SHAPES) {
      long rows = triples / shape.triplesPerRow();
      Path csv =
          build
              .processes()
              .kept(
                  "rows-" + shape.name() + "-" + rows + ".csv", draft -> write(draft, shape, rows));
      Path parquet = peers.parquet(csv);
      List<Measured> ofParquet = new ArrayList<>();
      List<Measured> ofCsv = new ArrayList<>();
      for (int round = 0; round < runs; round++) {
        ofParquet.add(load(parquet, List.of()));
        String holds = storeSize();
        ofCsv.add(load(csv, shape.options()));
        if (!storeSize().equals(holds)) {
          throw new IOException(parquet + " gives " + holds + ", and its CSV " + storeSize());
        }
      }
      double typed = Measured.median(ofParquet).seconds();
      double text = Measured.median(ofCsv).seconds();
      times.row(shape.name(), new double[] {typed, text, typed / text});
    }
    return times.toString();
  }

  private Measured load(Path table, List<String> options) throws IOException {
    Path store = build.processes().work().resolve("table");
    Processes.delete(store);
    List<String> words =
        new ArrayList<>(List.of("load", "--store", store.toString(), "--edges", table.toString()));
    words.addAll(options);
    return build.run(words);
  }

  /** How many triples and terms the last load said that its store holds. */
  private String storeSize() throws IOException {
    return Files.readString(build.processes().err())
        .replaceFirst("(?s).*the store holds (.*? terms).*", "$1");
  }

  /** The rows come in order of their sources, as published edge lists do. */
  private static void write(Path file, Shape shape, long rows) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(shape.header());
      for (long row = 0; row < rows; row++) {
        long target = random.nextLong(1 + rows / ROWS_PER_NODE);
        Instant time = Instant.ofEpochSecond(START_OF_2026 + random.nextInt(86_400));
        out.write(
            String.format(
                Locale.ROOT, shape.row(), row / ROWS_PER_NODE, target, random.nextInt(1000), time));
      }
    }
  }
}
