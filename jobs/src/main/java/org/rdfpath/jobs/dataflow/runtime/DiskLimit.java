package org.rdfpath.jobs.dataflow.runtime;

import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.rdfpath.store.Setting;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.FileSystems;

/**
 * The most bytes of intermediate results that a query may have on disk.
 *
 * @param used what earlier stages still have there
 */
public record DiskLimit(long bytes, long used) implements Serializable {
  public static final DiskLimit NONE = new DiskLimit(Long.MAX_VALUE, 0);

  private static final long EMBEDDED_DEFAULT = 16L << 30;
  private static final long CLUSTER_DEFAULT = 1L << 40;

  /** The user's limit, or else a default that leaves two thirds of the free space alone. */
  public static long configured(Configuration conf, Path scratch) throws IOException {
    if (Setting.INTERMEDIATE_BYTES.isIn(conf)) {
      return Setting.INTERMEDIATE_BYTES.in(conf, 0);
    }
    long free = FileSystems.of(scratch, conf).getStatus(scratch).getRemaining();
    return Math.min(free / 3, new Sizing(conf).isEmbedded() ? EMBEDDED_DEFAULT : CLUSTER_DEFAULT);
  }

  /** Fails if a stage that has written so much is past the limit. */
  public void check(long written) {
    if (written > bytes - used) {
      throw new RunFailedException(
          "the intermediate results passed the limit of "
              + bytes
              + " bytes; narrow the query, or raise --max-intermediate");
    }
  }
}
