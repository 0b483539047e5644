package org.rdfpath.tools.serve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.TemporaryFile;

/** The body of a reply that waits until it is whole: its last bytes in memory, the rest on disk. */
final class HeldBody extends OutputStream {
  private final ByteArrayOutputStream last = new ByteArrayOutputStream();
  private final int memoryBytes;
  private final long diskBytes;
  private final Runnable checkWanted;
  private @Nullable TemporaryFile earlier;

  /** {@code checkWanted} runs now and then, and throws if the reply has been given up. */
  HeldBody(int memoryBytes, long diskBytes, Runnable checkWanted) {
    this.memoryBytes = memoryBytes;
    this.diskBytes = diskBytes;
    this.checkWanted = checkWanted;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    last.write(bytes, offset, length);
    if (last.size() <= memoryBytes) {
      return;
    }
    checkWanted.run();
    if (size() > diskBytes) {
      throw new RunFailedException(
          "a reply by HTTP/1.0 waits on disk until it is whole, and this one passed the limit of "
              + diskBytes
              + " bytes; ask by HTTP/1.1, or raise --max-intermediate");
    }
    if (earlier == null) {
      earlier = new TemporaryFile();
    }
    last.writeTo(earlier);
    last.reset();
  }

  long size() {
    return last.size() + (earlier == null ? 0 : earlier.size());
  }

  void writeTo(OutputStream out) throws IOException {
    if (earlier != null) {
      earlier.read().transferTo(out);
    }
    last.writeTo(out);
  }

  @Override
  public void close() throws IOException {
    if (earlier != null) {
      earlier.close();
    }
  }
}
