package org.rdfpath.jobs.load.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.rdfpath.jobs.dataflow.BulkInputStream;

/**
 * Decompresses the streams of a file one after another, as {@code cat a.gz b.gz} joins them. Zeros
 * may follow the last one: bsdtar pads its output to a whole block. The libraries can join streams
 * themselves, but they take that padding for damage.
 */
public final class ConcatenatedStreams extends BulkInputStream {
  private final InputStream stored;
  private final IOFunction<InputStream, InputStream> decompressor;
  private InputStream current;

  /** The decompressor must read one stream, and leave its input just behind that stream's end. */
  ConcatenatedStreams(InputStream stored, IOFunction<InputStream, InputStream> decompressor)
      throws IOException {
    this.stored = stored.markSupported() ? stored : new BufferedInputStream(stored);
    this.decompressor = decompressor;
    this.current = decompressor.apply(CloseShieldInputStream.wrap(this.stored));
  }

  /** Reads a stream until a byte is not zero, and says whether it ended first. */
  public static boolean isOnlyZeros(InputStream rest) throws IOException {
    byte[] zeros = new byte[1 << 13];
    byte[] block;
    do {
      block = rest.readNBytes(zeros.length);
    } while (block.length > 0 && Arrays.equals(block, 0, block.length, zeros, 0, block.length));
    return block.length == 0;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int read = current.read(bytes, offset, length);
    while (read < 0 && openNext()) {
      read = current.read(bytes, offset, length);
    }
    return read;
  }

  private boolean openNext() throws IOException {
    current.close();
    current = InputStream.nullInputStream();
    stored.mark(1);
    // No kind of stream begins with a zero.
    if (stored.read() > 0) {
      stored.reset();
      current = decompressor.apply(CloseShieldInputStream.wrap(stored));
      return true;
    } else if (!isOnlyZeros(stored)) {
      throw new IOException("more follows the zeros after a stream");
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    try (stored) {
      current.close();
    }
  }
}
