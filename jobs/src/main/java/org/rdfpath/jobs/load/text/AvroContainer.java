package org.rdfpath.jobs.load.text;

import java.io.IOException;
import java.util.Arrays;
import org.apache.avro.file.DataFileReader;
import org.apache.hadoop.fs.FSDataInputStream;

/** A check of Avro's container files that Avro does not make. */
public final class AvroContainer {
  private static final int SYNC_BYTES = 16;

  private AvroContainer() {}

  /**
   * Throws if a file that was just opened is truncated. Avro takes a cut-off block for the end of
   * the file, but a whole file ends with the same marker as its header does.
   */
  public static void requireWhole(DataFileReader<?> file, FSDataInputStream in, long length)
      throws IOException {
    byte[] first = new byte[SYNC_BYTES];
    byte[] last = new byte[SYNC_BYTES];
    in.readFully(file.previousSync() - SYNC_BYTES, first);
    in.readFully(length - SYNC_BYTES, last);
    if (!Arrays.equals(first, last)) {
      throw InputError.ofFile("the Avro file is truncated");
    }
  }
}
