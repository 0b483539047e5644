package org.rdfpath.store.fs;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.fs.Syncable;

/**
 * Writes a local file. Unlike Hadoop's own stream, it leaves the file's permissions to the umask,
 * and its errors name the file, so that a user can tell which disk is full.
 */
final class LocalOutput extends OutputStream implements Syncable, StreamCapabilities {
  private final File file;
  private final FileOutputStream out;

  LocalOutput(File file, boolean append) throws IOException {
    this.file = file;
    this.out = new FileOutputStream(file, append);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      // Users are shown the last cause of a chain, so this one has none.
      throw new IOException("cannot write " + file + ": " + e.getMessage());
    }
  }

  @Override
  public void hflush() {
    // Nothing is buffered here.
  }

  @Override
  public void hsync() throws IOException {
    out.getFD().sync();
  }

  @Override
  public boolean hasCapability(String capability) {
    return HSYNC.equalsIgnoreCase(capability);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
