package org.rdfpath.jobs.dataflow;

import java.io.IOException;
import org.apache.avro.file.SeekableInput;
import org.apache.hadoop.fs.FSDataInputStream;

/**
 * A Hadoop file for Avro to read. Hadoop's own adapter is bound to Hadoop's Avro, which in a client
 * under {@code yarn jar} is not the one that we use.
 */
public record AvroInput(FSDataInputStream in, long length) implements SeekableInput {

  @Override
  public void seek(long position) throws IOException {
    in.seek(position);
  }

  @Override
  public long tell() throws IOException {
    return in.getPos();
  }

  @Override
  public int read(byte[] bytes, int offset, int count) throws IOException {
    return in.read(bytes, offset, count);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
