package org.rdfpath.tools;

import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * The local disk as {@code object:/}, which cannot rename, with the hooks of {@link
 * FaultyFileSystem}.
 */
public final class ObjectStore extends RawLocalFileSystem {

  @Override
  public URI getUri() {
    return URI.create("object:///");
  }

  @Override
  public boolean rename(Path from, Path to) {
    throw new AssertionError("an object store would copy " + from);
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    FileStatus local = super.getFileStatus(path);
    return new FileStatus(local.getLen(), local.isDirectory(), 1, 1 << 20, 0, makeQualified(path));
  }

  @Override
  public FSDataOutputStream create(
      Path path,
      FsPermission permission,
      boolean overwrite,
      int buffer,
      short replication,
      long block,
      Progressable progress)
      throws IOException {
    return FaultyFileSystem.hooked(
        "create",
        path,
        () -> super.create(path, permission, overwrite, buffer, replication, block, progress));
  }

  @Override
  public FSDataInputStream open(Path path, int buffer) throws IOException {
    return FaultyFileSystem.hooked("open", path, () -> super.open(path, buffer));
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    return FaultyFileSystem.hooked("list", path, () -> super.listStatus(path));
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    return FaultyFileSystem.hooked("delete", path, () -> super.delete(path, recursive));
  }
}
