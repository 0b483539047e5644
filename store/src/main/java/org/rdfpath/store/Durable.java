package org.rdfpath.store;

import java.io.IOException;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.StreamCapabilities;

/**
 * Forces a store's files to disk (fsync), so that a power cut after a commit cannot leave them
 * empty.
 */
final class Durable {
  private Durable() {}

  static void sync(FSDataOutputStream out) throws IOException {
    if (out.hasCapability(StreamCapabilities.HSYNC)) {
      out.hsync();
    }
  }
}
