package org.rdfpath.jobs.library.decode;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/**
 * A local temporary file, which any number of {@link SpillQueue}s share and which closing deletes.
 */
final class SpillFile implements Closeable {
  private final FileChannel channel;
  private long size;

  SpillFile() throws IOException {
    // On Unix this unlinks the file at once, so not even a killed process leaves it behind.
    this.channel =
        FileChannel.open(
            Files.createTempFile("rdfpath-spill", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Adds bytes at the end, and returns where they begin. */
  long append(ByteBuffer bytes) throws IOException {
    long start = size;
    try {
      while (bytes.hasRemaining()) {
        size += channel.write(bytes, size);
      }
    } catch (IOException e) {
      throw new IOException(
          "cannot write a temporary file in "
              + System.getProperty("java.io.tmpdir")
              + ": "
              + e.getMessage(),
          e);
    }
    return start;
  }

  int read(ByteBuffer into, long position) throws IOException {
    return channel.read(into, position);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
