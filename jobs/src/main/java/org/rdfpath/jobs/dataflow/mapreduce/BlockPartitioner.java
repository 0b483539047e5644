package org.rdfpath.jobs.dataflow.mapreduce;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.avro.io.DecoderFactory;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.mapreduce.Partitioner;

/** Sends a block to the reducer whose number it begins with. */
public final class BlockPartitioner<K> extends Partitioner<K, BytesWritable> {

  @Override
  public int getPartition(K first, BytesWritable block, int reducers) {
    try {
      return DecoderFactory.get()
          .binaryDecoder(block.getBytes(), 0, block.getLength(), null)
          .readInt();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
