package org.rdfpath.jobs.load.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.read.TermQuad;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.load.text.LineReader;

/**
 * Reads JSON-LD: a file that is one document, or one document a line. Each loads whole or not at
 * all.
 */
public final class JsonLdReader {
  /** A document is held in memory several times over. */
  private static final int MAX_DOCUMENT_MIB = 64;

  private static final int HEAP_BYTES_PER_BYTE = 32;

  private final PieceReading reading;
  private final JsonLdTriples triples;
  private final long limit =
      Math.min(MAX_DOCUMENT_MIB, (Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_BYTE) >> 20)
          << 20;

  public JsonLdReader(PieceReading reading) {
    this.reading = reading;
    this.triples = new JsonLdTriples(reading);
  }

  public void readLines(Configuration conf) throws IOException {
    try (LineReader lines = reading.lines(conf)) {
      while (lines.next()) {
        reading.report().countLine();
        try {
          String text = lines.text(false);
          requireWithinLimit(text.length(), lines.number());
          add(text, lines.number());
        } catch (InputError error) {
          reading.reject(error, lines.number(), lines.copy(false));
        }
      }
    }
  }

  public void readDocument(Configuration conf) throws IOException {
    StringBuilder text = new StringBuilder();
    try (LineReader lines = reading.lines(conf)) {
      while (lines.next()) {
        text.append(lines.text(false)).append('\n');
        requireWithinLimit(text.length(), 0);
      }
      add(text.toString(), 1);
    } catch (InputError error) {
      reading.reject(error, Math.max(1, error.line()), "(the whole document)".getBytes(UTF_8));
    }
  }

  private void requireWithinLimit(long characters, long line) {
    if (characters > limit) {
      throw InputError.ofFile(
              "a JSON-LD document is larger than the limit of "
                  + (limit >> 20)
                  + " MiB ("
                  + MAX_DOCUMENT_MIB
                  + " MiB with a heap above 2 GiB); write it as one document a line")
          .at(line);
    }
  }

  private void add(String text, long line) throws IOException {
    List<TermQuad> quads = text.isBlank() ? List.of() : triples.of(text, line);
    for (TermQuad quad : quads) {
      reading.check(quad, line);
    }
    for (TermQuad quad : quads) {
      reading.add(quad, line);
    }
  }
}
