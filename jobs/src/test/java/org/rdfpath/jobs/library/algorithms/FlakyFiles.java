package org.rdfpath.jobs.library.algorithms;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.rdfpath.jobs.dataflow.runtime.Monitor;
import org.rdfpath.jobs.dataflow.runtime.StageProfile;

/**
 * Local files under the scheme {@code flaky}, where one task of each stage cannot close its output.
 */
public final class FlakyFiles extends RawLocalFileSystem {
  static final AtomicInteger FAILURES = new AtomicInteger();
  private static final AtomicBoolean ARMED = new AtomicBoolean();

  static Monitor failingEachStage() {
    ARMED.set(true);
    return new Monitor() {
      @Override
      public void finished(StageProfile profile) {
        ARMED.set(true);
      }
    };
  }

  @Override
  public URI getUri() {
    return URI.create("flaky:///");
  }

  @Override
  public String getScheme() {
    return "flaky";
  }

  /** Without Hadoop's native library, this would start a process for each file. */
  @Override
  public void setPermission(Path file, FsPermission permission) {}

  @Override
  protected OutputStream createOutputStreamWithMode(
      Path file, boolean append, FsPermission permission) throws IOException {
    return new java.io.BufferedOutputStream(
        super.createOutputStreamWithMode(file, append, permission)) {
      @Override
      public void close() throws IOException {
        super.close();
        if (file.getName().startsWith("part-") && ARMED.getAndSet(false)) {
          FAILURES.incrementAndGet();
          throw new IOException("injected");
        }
      }
    };
  }
}
