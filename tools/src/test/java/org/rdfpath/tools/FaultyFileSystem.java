package org.rdfpath.tools;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.util.List;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;
import org.rdfpath.store.fs.PlainLocalFileSystem;

/** The local file system, with a hook before and after each operation. */
public final class FaultyFileSystem extends PlainLocalFileSystem {
  static final List<String> OPTIONS =
      List.of(
          "-Dfs.file.impl=" + FaultyFileSystem.class.getName(),
          "-Dfs.file.impl.disable.cache=true",
          "-Dfs.object.impl=" + ObjectStore.class.getName());

  private static final Hook NOTHING = (operation, path) -> {};
  private static volatile Hook hook = NOTHING;

  /** Sees an operation, and may fail it. */
  interface Hook {
    void on(String operation, String path) throws IOException;
  }

  interface Operation<T> {
    T run() throws IOException;
  }

  /** Runs a command on this file system. */
  static Outcome run(Hook during, Object... arguments) {
    hook = during;
    try {
      return Cli.run(OPTIONS, Cli.words(arguments));
    } finally {
      hook = NOTHING;
    }
  }

  static <T> T hooked(String name, Path path, Operation<T> operation) throws IOException {
    hook.on(name, path.toString());
    T result = operation.run();
    hook.on("after " + name, path.toString());
    return result;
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
    FSDataOutputStream file =
        hooked(
            "create",
            path,
            () -> super.create(path, permission, overwrite, buffer, replication, block, progress));
    return new FSDataOutputStream(
        new FilterOutputStream(file) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length / 2);
            try {
              hook.on("write", path.toString());
            } catch (IOException e) {
              // As Hadoop's own local file system reports a full disk.
              throw fsError(e);
            }
            out.write(bytes, offset + length / 2, length - length / 2);
          }
        },
        null);
  }

  private static FSError fsError(IOException cause) throws IOException {
    try {
      Constructor<FSError> constructor = FSError.class.getDeclaredConstructor(Throwable.class);
      constructor.setAccessible(true);
      return constructor.newInstance(cause);
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }

  @Override
  public FSDataInputStream open(Path path, int buffer) throws IOException {
    return new FSDataInputStream(
        new HookedInput(hooked("open", path, () -> super.open(path, buffer)), path));
  }

  /** Gives a little at a time, so that a read can fail in the middle of a small file. */
  private static final class HookedInput extends FSInputStream {
    private static final int MAX_READ = 4096;

    private final FSDataInputStream in;
    private final Path path;

    HookedInput(FSDataInputStream in, Path path) {
      this.in = in;
      this.path = path;
    }

    @Override
    public int read() throws IOException {
      return in.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      hook.on("read", path.toString());
      return in.read(bytes, offset, Math.min(length, MAX_READ));
    }

    @Override
    public void seek(long position) throws IOException {
      in.seek(position);
    }

    @Override
    public long getPos() throws IOException {
      return in.getPos();
    }

    @Override
    public boolean seekToNewSource(long position) {
      return false;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    return hooked("list", path, () -> super.listStatus(path));
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    return hooked("delete", path, () -> super.delete(path, recursive));
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    return hooked("rename", from, () -> super.rename(from, to));
  }
}
