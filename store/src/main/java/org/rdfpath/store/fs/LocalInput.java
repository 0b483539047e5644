package org.rdfpath.store.fs;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import org.apache.hadoop.fs.FSInputStream;

/**
 * Reads a local file. Hadoop's own stream would first load some sixty classes to keep statistics
 * that nobody reads.
 */
final class LocalInput extends FSInputStream {
  private final RandomAccessFile file;
  private long position;

  /** Where the system would read next. A pipe cannot seek, so it is moved only if it must be. */
  private long pointer;

  LocalInput(File file) throws IOException {
    this.file = new RandomAccessFile(file, "r");
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
    int read = read(position, bytes, offset, length);
    position += Math.max(0, read);
    return read;
  }

  @Override
  public synchronized int read(long at, byte[] bytes, int offset, int length) throws IOException {
    if (at != pointer) {
      file.seek(requirePlace(at));
      pointer = at;
    }
    int read = file.read(bytes, offset, length);
    pointer += Math.max(0, read);
    return read;
  }

  @Override
  public synchronized void seek(long target) throws IOException {
    position = requirePlace(target);
  }

  private static long requirePlace(long at) throws EOFException {
    if (at < 0) {
      throw new EOFException("cannot seek to a negative offset");
    }
    return at;
  }

  @Override
  public synchronized long getPos() {
    return position;
  }

  @Override
  public synchronized int available() throws IOException {
    return (int) Math.max(0, Math.min(Integer.MAX_VALUE, file.length() - position));
  }

  @Override
  public boolean seekToNewSource(long target) {
    return false;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
