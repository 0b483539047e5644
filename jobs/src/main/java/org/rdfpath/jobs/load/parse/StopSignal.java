package org.rdfpath.jobs.load.parse;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.fs.FileSystems;

/**
 * Lets a task that meets an error tell the others that later pieces need not be read, so that a
 * large load fails soon. The signal is a folder, named after the piece.
 *
 * <p>It only saves time. A failed attempt may have left it, so the client goes by the tasks'
 * reports alone, and parses again without signals if those do not cover the input.
 */
final class StopSignal {
  private static final long CHECK_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final @Nullable Path folder;
  private final Configuration conf;
  private int firstStop = Integer.MAX_VALUE;
  private long lastCheck = System.nanoTime() - CHECK_NANOS;

  /** Hints that tasks share through a folder; without one, a task heeds only its own. */
  StopSignal(@Nullable Path folder, Configuration conf) {
    this.folder = folder;
    this.conf = conf;
  }

  void stopAt(int piece) throws IOException {
    firstStop = piece;
    if (folder != null) {
      FileSystems.of(folder, conf).mkdirs(new Path(folder, Integer.toString(piece)));
    }
  }

  /** Whether reading is known to have stopped before this piece. */
  boolean stoppedBefore(int piece) throws IOException {
    if (folder != null && System.nanoTime() - lastCheck >= CHECK_NANOS) {
      lastCheck = System.nanoTime();
      for (FileStatus stop : FileSystems.list(FileSystems.of(folder, conf), folder)) {
        firstStop = Math.min(firstStop, Integer.parseInt(stop.getPath().getName()));
      }
    }
    return firstStop < piece;
  }
}
