package org.rdfpath.jobs.load.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.rdfpath.jobs.load.table.BadTable;
import org.rdfpath.jobs.load.table.Layout;
import org.rdfpath.jobs.load.table.LayoutGuess;
import org.rdfpath.jobs.load.table.TableOptions;

/** Looks into tables for the client: at their start for a layout, and further on for cuts. */
final class TableFiles {
  private static final int SAMPLE_BYTES = 1 << 18;
  private static final int SAMPLE_LINES = 1000;
  private static final int MAX_SAMPLE_BYTES = 16 << 20;
  private static final int CUT_BYTES = 1 << 16;

  private TableFiles() {}

  /** The layout of a table. It throws a {@link Flaw} if there is none. */
  static Layout layout(Found file, TableOptions.Role role, ReadOptions options, Configuration conf)
      throws IOException {
    List<byte[]> sample = new ArrayList<>();
    try (InputStream text = Bytes.open(file.open(conf))) {
      boolean marked = Bytes.head(text).matches("(efbbbf|fffe|feff|0000feff).*");
      LineReader lines = Bytes.lines(text);
      long bytes = 0;
      while (bytes < (sample.size() < SAMPLE_LINES ? MAX_SAMPLE_BYTES : SAMPLE_BYTES)
          && lines.next()) {
        sample.add(lines.copy(false));
        bytes += lines.end() - lines.start() + 1;
      }
      return new LayoutGuess(sample, marked, role, options.tables()).layout(options.base());
    } catch (BadTable e) {
      throw Flaw.ofFile(e.problem());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** A place to cut a table, at or soon after a wanted one, that seems to be outside any quotes. */
  static long cutNear(long wanted, InputFile file, Layout layout, Configuration conf)
      throws IOException {
    if (file.compression() != Compression.NONE || !layout.form().dialect().quotes()) {
      return wanted;
    }
    byte[] block;
    try (FSDataInputStream in = StoredBytes.open(file.path(), file.bytes(), conf, at -> {})) {
      in.seek(wanted);
      block = in.readNBytes(CUT_BYTES);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    int[] feeds = IntStream.range(0, block.length).filter(i -> block[i] == '\n').toArray();
    List<byte[]> lines = new ArrayList<>();
    for (int i = 1; i < feeds.length; i++) {
      int end = feeds[i] - (block[feeds[i] - 1] == '\r' ? 1 : 0);
      lines.add(Arrays.copyOfRange(block, feeds[i - 1] + 1, end));
    }
    return lines.isEmpty() ? wanted : wanted + feeds[layout.likelyRowStart(lines)];
  }
}
