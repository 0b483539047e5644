package org.rdfpath.store.fs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.hadoop.fs.BufferedFSInputStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.jspecify.annotations.Nullable;

/**
 * The local disk, treated as other programs treat it.
 *
 * <p>Hadoop's own class gives every new file the mode 644 and every folder 755, whatever the umask
 * is, and so also clears the setgid bit by which a shared folder passes on its group. Here the
 * system decides, unless a caller asks for a mode. Without its native library, Hadoop also forks
 * {@code chmod} for each file that it creates and {@code ls} for each owner that it reads.
 */
final class NioFileSystem extends RawLocalFileSystem {
  private static final long BLOCK_SIZE = 32 << 20;
  private static final int SETGID = 02000;
  private static final int MAX_NAME_BYTES = 255;

  @Override
  protected OutputStream createOutputStreamWithMode(
      Path path, boolean append, @Nullable FsPermission asked) throws IOException {
    OutputStream out = new LocalOutput(pathToFile(path), append);
    try {
      if (!append) {
        setModeIfAsked(path, asked, FsPermission.getFileDefault());
      }
    } catch (IOException e) {
      out.close();
      throw e;
    }
    return out;
  }

  @Override
  protected boolean mkOneDirWithMode(Path path, File folder, @Nullable FsPermission asked)
      throws IOException {
    boolean made = folder.mkdir();
    if (made) {
      setModeIfAsked(path, asked, FsPermission.getDirDefault());
    }
    return made;
  }

  /**
   * A mode is asked for by a caller, or by a user who has changed Hadoop's setting for the umask.
   */
  private void setModeIfAsked(Path path, @Nullable FsPermission asked, FsPermission usual)
      throws IOException {
    // Hadoop's create() has applied its umask already, but keeps the mode that it started from.
    FsPermission mode = asked == null ? usual : requireNonNullElse(asked.getUnmasked(), asked);
    FsPermission umask = FsPermission.getUMask(getConf());
    if (!mode.equals(usual) || umask.toShort() != FsPermission.DEFAULT_UMASK) {
      setPermission(path, mode.applyUMask(umask));
    }
  }

  @Override
  public void setPermission(Path path, FsPermission permission) throws IOException {
    java.nio.file.Path file = pathToFile(path).toPath();
    int setgid = (int) Files.getAttribute(file, "unix:mode") & SETGID;
    Files.setAttribute(file, "unix:mode", setgid | permission.toShort());
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    // As in Hadoop, this tells a file that is absent from one that cannot be read.
    getFileStatus(path);
    return new FSDataInputStream(
        new BufferedFSInputStream(new LocalInput(pathToFile(path)), bufferSize));
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    java.nio.file.Path file = pathToFile(path).toPath();
    try {
      return new LazyOwnerStatus(
          Files.readAttributes(file, PosixFileAttributes.class), makeQualified(path));
    } catch (AccessDeniedException e) {
      throw e;
    } catch (IOException e) {
      // A listing leaves out what is not found, so an error of the disk must not pass for that.
      if (e instanceof NoSuchFileException || cannotExist(file)) {
        throw new FileNotFoundException(file + " does not exist");
      }
      throw e;
    }
  }

  /** Whether a name is too long, lies under a file, or is a link that leads nowhere. */
  private static boolean cannotExist(java.nio.file.Path file) {
    return String.valueOf(file.getFileName()).getBytes(UTF_8).length > MAX_NAME_BYTES
        || !Files.isDirectory(file.resolveSibling("."))
        || Files.isSymbolicLink(file);
  }

  /** Looks up the names of the owner and group only when asked, since few callers ask. */
  private static final class LazyOwnerStatus extends FileStatus {
    private static final long serialVersionUID = 1;

    private final transient PosixFileAttributes attributes;

    LazyOwnerStatus(PosixFileAttributes attributes, Path path) {
      super(
          attributes.size(),
          attributes.isDirectory(),
          1,
          BLOCK_SIZE,
          attributes.lastModifiedTime().toMillis(),
          path);
      this.attributes = attributes;
    }

    @Override
    public FsPermission getPermission() {
      return FsPermission.valueOf("-" + PosixFilePermissions.toString(attributes.permissions()));
    }

    @Override
    public String getOwner() {
      return attributes.owner().getName();
    }

    @Override
    public String getGroup() {
      return attributes.group().getName();
    }
  }
}
