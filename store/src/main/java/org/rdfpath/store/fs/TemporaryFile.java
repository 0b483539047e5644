package org.rdfpath.store.fs;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.rdfpath.store.error.RunFailedException;

/**
 * A private file in Java's temporary folder, which is written to its end and can be read back at
 * any time. Closing deletes it. On Unix it loses its name at once, so not even a killed process
 * leaves it behind.
 */
public final class TemporaryFile extends OutputStream {
  private final FileChannel channel;
  private long size;

  public TemporaryFile() {
    try {
      channel =
          FileChannel.open(Files.createTempFile("rdfpath", null), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  /** Java's temporary folder, which the launcher takes from {@code TMPDIR}. */
  public static String folder() {
    return System.getProperty("java.io.tmpdir");
  }

  private static RunFailedException cannotWrite(IOException cause) {
    return new RunFailedException(
        "cannot write a temporary file in " + folder() + " (" + cause.getMessage() + ")", cause);
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      for (ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length); rest.hasRemaining(); ) {
        size += channel.write(rest, size);
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  public long size() {
    return size;
  }

  /** Reads from the start. The stream needs no closing. */
  public InputStream read() {
    return new InputStream() {
      private long position;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = channel.read(ByteBuffer.wrap(bytes, offset, length), position);
        position += Math.max(0, read);
        return read;
      }
    };
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
