package org.rdfpath.jobs.load.table.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.load.files.Piece;
import org.rdfpath.jobs.load.read.PieceReading;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.cells.BadTable;
import org.rdfpath.jobs.load.table.cells.Cells;
import org.rdfpath.jobs.load.table.cells.Dialect;
import org.rdfpath.jobs.load.table.cells.Doubt;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.load.text.LineReader;

/**
 * Reads the rows of a piece of a table. A row loads whole or not at all.
 *
 * <p>A piece takes its start for the start of a row. The piece before it checks that: if it ends
 * inside quotes, it reports the cut as wrong, and nothing that was read counts.
 */
public final class TableReader {
  /** Stays below the size of a term, even if every byte is percent-encoded. */
  private static final int MAX_ROW_BYTES = 16 << 20;

  private static final String UNCLOSED =
      "; close it, or give --no-quotes if quotes are ordinary characters";

  private final PieceReading reading;
  private final Layout layout;
  private final Dialect dialect;
  private final Charset charset;
  private final RowTriples triples;
  private final @Nullable EarlierRows earlier;
  private long line;

  public TableReader(PieceReading reading, Layout layout) {
    this.reading = reading;
    this.layout = layout;
    this.dialect = layout.form().dialect();
    this.charset = Charset.forName(layout.form().encoding());
    this.triples = new RowTriples(reading, new Cells(dialect));
    Layout released = layout.earlier();
    this.earlier = released == null ? null : new EarlierRows(reading, layout, released);
  }

  public void read(Configuration conf) throws IOException {
    triples.announce(layout);
    long skipped = reading.piece().start() == 0 ? layout.form().skipLines() : 0;
    try (LineReader lines = reading.lines(conf)) {
      while (lines.next()) {
        line = lines.number();
        if (line <= skipped) {
          readEarlier(lines.buffer(), lines.start(), lines.end(), false);
        } else if (dialect.endsInQuotes(lines.buffer(), lines.start(), lines.end(), false)) {
          readRowOfSeveralLines(lines);
        } else {
          readRow(lines.buffer(), lines.start(), lines.end());
        }
      }
      reading.report().setLines(lines.number());
      if (lines.number() < skipped && !isLastPiece()) {
        reading.report().markMiscut();
      }
    }
  }

  private boolean isLastPiece() {
    return reading.piece().end() == Piece.TO_THE_END;
  }

  private void readRowOfSeveralLines(LineReader lines) throws IOException {
    ByteArrayOutputStream row = new ByteArrayOutputStream();
    row.writeBytes(lines.copy(false));
    while (lines.next()) {
      row.write('\n');
      row.writeBytes(lines.copy(false));
      if (!dialect.endsInQuotes(lines.buffer(), lines.start(), lines.end(), true)) {
        readRow(row.toByteArray(), 0, row.size());
        return;
      } else if (row.size() > MAX_ROW_BYTES) {
        throw InputError.ofFile(
                "a quote is still open after " + (MAX_ROW_BYTES >> 20) + " MiB" + UNCLOSED)
            .at(line);
      }
    }
    if (isLastPiece()) {
      reading.reject(
          InputError.ofLine("a quote is never closed" + UNCLOSED), line, row.toByteArray());
    } else {
      reading.report().markMiscut();
    }
  }

  private void readRow(byte[] bytes, int from, int to) throws IOException {
    triples.begin(line);
    try {
      if (to - from > MAX_ROW_BYTES) {
        throw InputError.ofLine(
            "a row is longer than the limit of " + (MAX_ROW_BYTES >> 20) + " MiB");
      } else if (isPlainAscii(bytes, from, to)) {
        layout.read(bytes, from, to, triples);
      } else {
        String text = text(bytes, from, to);
        if (text.indexOf('\n') >= 0 && layout.seemsSeveralRows(text)) {
          triples.doubt(
              Doubt.ofLayout(
                  "quotes make one row of "
                      + text.lines().count()
                      + " lines that each look like a row; give --no-quotes if quotes are ordinary characters"));
        }
        byte[] utf8 = text.getBytes(UTF_8);
        layout.read(utf8, 0, utf8.length, triples);
      }
    } catch (BadTable e) {
      if (!readEarlier(bytes, from, to, false)) {
        reading.reject(InputError.ofLine(e.problem()), line, Arrays.copyOfRange(bytes, from, to));
      }
      return;
    } catch (InputError error) {
      reading.reject(error, line, Arrays.copyOfRange(bytes, from, to));
      return;
    }
    triples.end();
    readEarlier(bytes, from, to, true);
  }

  /** Of a row to remove, also gives what release 1.1.0 made of it; false if that is nothing. */
  private boolean readEarlier(byte[] bytes, int from, int to, boolean isRowToday)
      throws IOException {
    return earlier != null
        && earlier.add(
            new String(bytes, from, to - from, charset).getBytes(UTF_8), line, isRowToday);
  }

  /** Control characters are left out because some encodings shift by them. */
  private static boolean isPlainAscii(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bytes[i] < ' ' && bytes[i] != '\t') {
        return false;
      }
    }
    return true;
  }

  private String text(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, charset);
    if (text.indexOf('\uFFFD') >= 0) {
      try {
        return charset.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from)).toString();
      } catch (CharacterCodingException e) {
        throw InputError.ofLine(
            "the row is not valid "
                + charset.name()
                + "; name the table's encoding, as in --encoding windows-1252");
      }
    }
    return text;
  }
}
