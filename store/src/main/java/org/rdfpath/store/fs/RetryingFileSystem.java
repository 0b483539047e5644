package org.rdfpath.store.fs;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * A file system whose reads, listings, renames and deletions outlive a passing error. The client
 * has no other protection where it cannot start again, as when it has printed half of an answer. A
 * failed write cannot be resumed, so that is left to the retry of its task or stage.
 */
final class RetryingFileSystem extends FilterFileSystem {

  RetryingFileSystem(FileSystem fs) {
    super(fs);
  }

  @Override
  public FSDataInputStream open(Path file, int bufferSize) throws IOException {
    return new FSDataInputStream(new RetryingInput(() -> fs.open(file, bufferSize)));
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    return Retries.call(() -> fs.getFileStatus(path));
  }

  @Override
  public FileStatus[] listStatus(Path folder) throws IOException {
    return Retries.call(() -> fs.listStatus(folder));
  }

  @Override
  public RemoteIterator<LocatedFileStatus> listFiles(Path folder, boolean recursive)
      throws IOException {
    return fs.listFiles(folder, recursive);
  }

  @Override
  public boolean mkdirs(Path folder) throws IOException {
    return Retries.call(() -> fs.mkdirs(folder));
  }

  @Override
  public boolean mkdirs(Path folder, FsPermission permission) throws IOException {
    return Retries.call(() -> fs.mkdirs(folder, permission));
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    return Retries.call(() -> fs.delete(path, recursive));
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    AtomicBoolean tried = new AtomicBoolean();
    // A rename can succeed and only its reply be lost.
    return Retries.call(
        () -> (tried.getAndSet(true) && !fs.exists(from)) ? fs.exists(to) : fs.rename(from, to));
  }
}
