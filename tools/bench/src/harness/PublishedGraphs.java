package harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/**
 * Public graphs as N-Triples, which are kept between runs.
 *
 * @param data the folder of the public data
 */
record PublishedGraphs(Path data, Processes processes) {
  private static final String NAMESPACE = "http://real.example/";

  boolean arePresent() {
    return Files.exists(data.resolve("web-and-roads")) && Files.exists(data.resolve("lastfm-asia"));
  }

  /** The crawl cnr-2000, by Paolo Boldi and Sebastiano Vigna. Its edges are {@code link}. */
  Path web() throws IOException {
    return processes.kept(
        "web.nt",
        draft -> {
          try (BufferedReader lines = unzipped("web-and-roads/cnr-2000.graph-txt.gz");
              Writer out = Files.newBufferedWriter(draft)) {
            // The first line has the number of pages, and each other the targets of one.
            int pages = Integer.parseInt(lines.readLine().strip());
            for (int page = 0; page < pages; page++) {
              for (String target : lines.readLine().strip().split(" +")) {
                out.write(target.isEmpty() ? "" : triple("page" + page, "link", "page" + target));
              }
            }
          }
        });
  }

  /**
   * The roads of the north-eastern USA from the 9th DIMACS challenge, each as a {@code road} both
   * ways.
   */
  Path roads() throws IOException {
    return processes.kept(
        "roads.nt",
        draft -> {
          processes.run(
              List.of("xz", "-dc", data.resolve("web-and-roads/NE.gr.xz").toString()), Map.of());
          try (BufferedReader lines = Files.newBufferedReader(processes.out());
              Writer out = Files.newBufferedWriter(draft)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
              if (Character.isDigit(line.charAt(0))) {
                String[] ends = line.split(" ");
                out.write(triple("place" + ends[0], "road", "place" + ends[1]));
                out.write(triple("place" + ends[1], "road", "place" + ends[0]));
              }
            }
          }
        });
  }

  /** The LastFM Asia network, in which {@code knows} goes both ways. */
  Path lastFm() throws IOException {
    return processes.kept(
        "lastfm.nt",
        draft -> {
          try (BufferedReader lines = unzipped("lastfm-asia/lastfm-asia.nt.gz");
              Writer out = Files.newBufferedWriter(draft)) {
            lines.transferTo(out);
          }
        });
  }

  private BufferedReader unzipped(String file) throws IOException {
    return new BufferedReader(
        new InputStreamReader(
            new GZIPInputStream(Files.newInputStream(data.resolve(file))), StandardCharsets.UTF_8));
  }

  private static String triple(String from, String edge, String to) {
    return "<" + NAMESPACE + from + "> <" + NAMESPACE + edge + "> <" + NAMESPACE + to + "> .\n";
  }
}
