package harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The papers' queries on the generated graph. Each peer has its own version of each, by name. */
enum Workload {
  LOOKUP("user5 :: userKnows > userName"),
  SIMILAR("track7 :: trackSimilar(*4) > trackAlbum > albumName"),
  FANS(
      "artist3 :: artistTracks [trackAlbum = equals(album15)] > trackSimilar [trackDuration = min(50000)] > trackTopFans [userCountry = equals('DE')]"),
  REACH("user5 :: userKnows(*10).count()"),
  DISTANCE("user5 :: userKnows(*10).distance(user4242)"),
  AVERAGE("* :: userKnows > userAge.avg()"),
  FANOUT_COUNT("* :: userListenedTo > trackSimilar > trackTopFans [userAge = equals(26)].count()"),
  FANOUT("* :: userListenedTo > trackSimilar > trackTopFans [userAge = equals(26)]");

  final String query;

  Workload(String query) {
    this.query = query;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean hasRows() {
    return this == LOOKUP || this == SIMILAR || this == FANS || this == FANOUT;
  }

  /** The contender that asks this of a build of RDFPath. */
  Contest.Contender of(Launcher build, Path store, String... options) {
    List<String> words =
        new ArrayList<>(List.of("query", "--store", store.toString(), "--terms", query));
    words.addAll(List.of(options));
    if (this == FANOUT) {
      words.addAll(List.of("--format", "text", "--output", build.processes().result().toString()));
    }
    return new Contest.Contender(() -> build.run(words), () -> answer(build.processes()));
  }

  /** The answer of the last process. */
  String answer(Processes processes) throws IOException {
    return hasRows()
        ? digest(this == FANOUT ? processes.result() : processes.out())
        : value(Files.readString(processes.out()));
  }

  /** The length of a distance, or else the last cell of a row, to the digits that a double has. */
  static String value(String text) {
    String value = text.strip().replaceFirst("(?s)^(\\d+): .*", "$1").replaceFirst(".*\\t", "");
    return String.format(Locale.ROOT, "%.9f", Double.parseDouble(value)).replaceFirst("\\.0+$", "");
  }

  /** The number of rows in a file or folder, and a hash of their nodes that ignores their order. */
  String digest(Path output) throws IOException {
    long rows = 0;
    long hash = 0;
    try (Stream<Path> files = Files.walk(output)) {
      for (Path file :
          files
              .filter(
                  path ->
                      Files.isRegularFile(path) && !path.getFileName().toString().matches("[._].*"))
              .toList()) {
        try (BufferedReader lines = Files.newBufferedReader(file)) {
          for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            CRC32 checksum = new CRC32();
            checksum.update(compared(line).getBytes(StandardCharsets.UTF_8));
            hash += checksum.getValue() * checksum.getValue();
            rows++;
          }
        }
      }
    }
    return rows + " rows, hash " + Long.toHexString(hash);
  }

  /** A row's nodes between tabs. Shortest paths may tie, so of those only the last three count. */
  private String compared(String line) {
    StringBuilder nodes = new StringBuilder(line);
    for (int edge = nodes.indexOf(" (<"); edge >= 0; edge = nodes.indexOf(" (<", edge)) {
      nodes.replace(edge, nodes.indexOf(">) ", edge) + 3, "\t");
    }
    return this == SIMILAR
        ? nodes.toString().replaceFirst(".*\t(?=(.*\t){2})", "")
        : nodes.toString();
  }
}
