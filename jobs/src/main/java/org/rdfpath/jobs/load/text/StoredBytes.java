package org.rdfpath.jobs.load.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.Path;
import org.rdfpath.store.fs.FileSystems;

/**
 * An input file's bytes as they are stored. A failure of the file system leaves here as an {@link
 * UncheckedIOException}: decompressors and parsers take an {@link IOException} for damage in the
 * data, and Avro takes one kind of it for the end of the file.
 */
public final class StoredBytes extends FSInputStream {
  private final Path path;
  private final long size;
  private final FSDataInputStream in;
  private final LongConsumer onRead;
  private long position;

  private StoredBytes(Path path, long size, FSDataInputStream in, LongConsumer onRead) {
    this.path = path;
    this.size = size;
    this.in = in;
    this.onRead = onRead;
  }

  /** Opens a file; {@code onRead} hears how far it has been read. */
  public static FSDataInputStream open(
      Path path, long size, Configuration conf, LongConsumer onRead) throws IOException {
    return new FSDataInputStream(
        new StoredBytes(path, size, FileSystems.of(path, conf).open(path), onRead));
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    int read = checkEnd(position, guarded(() -> in.read(bytes, offset, length)));
    position += Math.max(0, read);
    onRead.accept(position);
    return read;
  }

  @Override
  public int read(long at, byte[] bytes, int offset, int length) {
    return checkEnd(at, guarded(() -> in.read(at, bytes, offset, length)));
  }

  /** A stream that ends before the file's listed length would pass for a shorter file. */
  private int checkEnd(long at, int read) {
    if (read < 0 && at < size) {
      throw failure(new IOException("it ends after " + at + " of its " + size + " bytes"));
    }
    return read;
  }

  @Override
  public void seek(long target) {
    position =
        guarded(
            () -> {
              in.seek(target);
              return target;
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

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private <T> T guarded(IOSupplier<T> operation) {
    try {
      return operation.get();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private UncheckedIOException failure(IOException cause) {
    // A message shows only the innermost cause, so that one must name the file.
    IOException named =
        new IOException(
            "cannot read "
                + FileSystems.display(path)
                + ": "
                + Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
    named.addSuppressed(cause);
    return new UncheckedIOException(named);
  }
}
