package org.rdfpath.jobs.load.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.hadoop.fs.FSDataInputStream;

/** A file of any file system as the channel that a reader of zip archives needs. */
public final class StoredChannel implements SeekableByteChannel {
  private final FSDataInputStream in;
  private final long size;
  private final ExpansionLimit expansion;
  private final byte[] bytes = new byte[1 << 16];
  private boolean open = true;

  public StoredChannel(FSDataInputStream in, long size, ExpansionLimit expansion) {
    this.in = in;
    this.size = size;
    this.expansion = expansion;
  }

  @Override
  public int read(ByteBuffer into) throws IOException {
    int read = in.read(bytes, 0, Math.min(bytes.length, into.remaining()));
    into.put(bytes, 0, Math.max(0, read));
    expansion.took(read);
    return read;
  }

  @Override
  public long position() throws IOException {
    return in.getPos();
  }

  @Override
  public SeekableByteChannel position(long position) throws IOException {
    if (position < 0 || position > size) {
      // The archive is at fault, and the file system must not be blamed.
      throw new IOException("it points outside itself");
    }
    in.seek(position);
    return this;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public int write(ByteBuffer from) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long length) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public void close() throws IOException {
    if (open) {
      open = false;
      in.close();
    }
  }
}
