package org.rdfpath.jobs.load;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.fs.FileSystems;

/**
 * Lets the task that meets a flaw spare the others their reading of later pieces. A hint is seen at
 * once, even if the attempt that left it comes to nothing, so it proves nothing: only the tasks'
 * reports say what was read.
 */
final class StopHints {
  private static final long CHECK_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final @Nullable Path folder;
  private final Configuration conf;
  private int firstStop = Integer.MAX_VALUE;
  private long lastCheck = System.nanoTime() - CHECK_NANOS;

  /** Hints that tasks share through a folder; without one, a task heeds only its own. */
  StopHints(@Nullable Path folder, Configuration conf) {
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
