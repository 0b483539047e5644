package org.rdfpath.store.fs;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.fs.ClusterStorageCapacityExceededException;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.security.AccessControlException;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.error.RunFailedException;

/** Tries an operation on a file system again after an error that may pass. */
public final class Retries {
  private static final int TRIES = 3;

  /** Short, because the clients of HDFS and S3 have waited long before they throw. */
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  private Retries() {}

  /** The result of an operation that may safely run more than once. */
  public static <T> T call(IOSupplier<T> operation) throws IOException {
    for (int tried = 1; ; tried++) {
      try {
        return operation.get();
      } catch (IOException | FSError e) {
        if (tried == TRIES || !mayPass(e)) {
          throw e;
        }
        LockSupport.parkNanos((tried - 1) * PAUSE_NANOS);
      }
    }
  }

  /** Whether a failure comes from an error of input or output that a later try might not meet. */
  public static boolean mayPass(Throwable failure) {
    boolean io = false;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (isLasting(cause)) {
        return false;
      }
      io |= cause instanceof IOException;
    }
    return io && !Thread.currentThread().isInterrupted();
  }

  private static boolean isLasting(Throwable cause) {
    return cause instanceof BadInputException
        || cause instanceof RunFailedException
        || cause instanceof FileNotFoundException
        || cause instanceof AccessControlException
        || cause instanceof AccessDeniedException
        || cause instanceof ClusterStorageCapacityExceededException
        || String.valueOf(cause.getMessage()).contains("No space left on device");
  }
}
