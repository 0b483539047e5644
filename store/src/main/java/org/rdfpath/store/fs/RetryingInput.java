package org.rdfpath.store.fs;

import java.io.IOException;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FSInputStream;
import org.jspecify.annotations.Nullable;

/** A stream that opens its file again after a passing error, and goes on where it was. */
final class RetryingInput extends FSInputStream {
  private final IOSupplier<FSDataInputStream> opener;
  private @Nullable FSDataInputStream open;
  private long position;

  /** A use of the open file. */
  private interface Use {
    int of(FSDataInputStream in) throws IOException;
  }

  RetryingInput(IOSupplier<FSDataInputStream> opener) throws IOException {
    this.opener = opener;
    this.open = Retries.call(opener);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int read = retrying(in -> in.read(bytes, offset, length));
    position += Math.max(0, read);
    return read;
  }

  @Override
  public int read(long at, byte[] bytes, int offset, int length) throws IOException {
    return retrying(in -> in.read(at, bytes, offset, length));
  }

  @Override
  public void seek(long target) throws IOException {
    retrying(
        in -> {
          in.seek(target);
          return 0;
        });
    position = target;
  }

  private int retrying(Use use) throws IOException {
    return Retries.call(
        () -> {
          try {
            if (open == null) {
              open = opener.get();
              open.seek(position);
            }
            return use.of(open);
          } catch (IOException | FSError e) {
            close();
            throw e;
          }
        });
  }

  @Override
  public long getPos() {
    return position;
  }

  @Override
  public boolean seekToNewSource(long target) {
    return false;
  }

  /** An error here cannot take back what has been read. */
  @Override
  public void close() {
    IOUtils.closeQuietly(open);
    open = null;
  }
}
