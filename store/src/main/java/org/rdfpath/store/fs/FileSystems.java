package org.rdfpath.store.fs;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.hadoop.fs.StreamCapabilities;
import org.rdfpath.store.error.BadInputException;

/** Finds the file system of a location. */
public final class FileSystems {
  /** The setting that names the class behind {@code file:} paths. */
  public static final String LOCAL_IMPLEMENTATION = "fs.file.impl";

  private static final Set<String> RENAMING =
      Set.of("file", "hdfs", "webhdfs", "swebhdfs", "viewfs");

  private FileSystems() {}

  /**
   * The file system of a path, with retries; for a local one, one that writes no checksum files
   * beside ours.
   */
  public static FileSystem of(Path path, Configuration conf) throws IOException {
    URI uri = path.toUri().getScheme() == null ? FileSystem.getDefaultUri(conf) : path.toUri();
    String implementation = conf.get(LOCAL_IMPLEMENTATION, PlainLocalFileSystem.class.getName());
    if (!"file".equals(uri.getScheme())
        || !implementation.equals(PlainLocalFileSystem.class.getName())) {
      HadoopUser.logIn();
      return new RetryingFileSystem(path.getFileSystem(conf));
    }
    FileSystem local = new NioFileSystem();
    local.initialize(local.getUri(), conf);
    return new RetryingFileSystem(local);
  }

  /** Whether a qualified path is on the local disk. */
  public static boolean isLocal(Path path) {
    return "file".equals(path.toUri().getScheme());
  }

  /**
   * Whether a rename at a qualified path is known to be atomic and to copy nothing. Any other file
   * system is taken for an object store.
   */
  public static boolean renames(Path path) {
    return RENAMING.contains(path.toUri().getScheme());
  }

  /** Whether a qualified path is on HDFS. */
  public static boolean isHdfs(Path path) {
    return renames(path) && !isLocal(path);
  }

  /** Writes a small file whole, and forces it to disk so that a power cut cannot empty it. */
  public static void write(FileSystem fs, Path file, byte[] bytes) throws IOException {
    Retries.call(
        () -> {
          try (FSDataOutputStream out = fs.create(file)) {
            out.write(bytes);
            if (bytes.length > 0 && out.hasCapability(StreamCapabilities.HSYNC)) {
              out.hsync();
            }
          }
          return file;
        });
  }

  /** Creates an empty file. */
  public static void touch(FileSystem fs, Path file) throws IOException {
    write(fs, file, new byte[0]);
  }

  /** The path that a user means. Hadoop alone would take {@code a:b.nt} for a URI of scheme a. */
  public static Path path(String location) {
    if (location.isEmpty()) {
      throw new BadInputException("a location is empty; give a path");
    }
    return location.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:/.*")
        ? new Path(location)
        : new Path(null, null, location.startsWith("/") ? location : "./" + location);
  }

  /** A child of a folder, whatever characters its name holds. */
  public static Path child(Path folder, String name) {
    return new Path(folder, new Path(null, null, "./" + name));
  }

  /** A path as messages show it: a local one without its scheme. */
  public static String display(Path path) {
    return isLocal(path) ? path.toUri().getPath() : path.toString();
  }

  /** The entries of a folder in order of name; none if it does not exist. */
  public static List<FileStatus> list(FileSystem fs, Path folder) throws IOException {
    try {
      FileStatus[] entries = fs.listStatus(folder);
      Arrays.sort(entries, Comparator.comparing(entry -> entry.getPath().getName()));
      return List.of(entries);
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  /** The files in a folder and below it; none if it does not exist. */
  public static List<FileStatus> filesUnder(FileSystem fs, Path folder) throws IOException {
    return Retries.call(
        () -> {
          List<FileStatus> files = new ArrayList<>();
          if (fs.exists(folder)) {
            for (RemoteIterator<LocatedFileStatus> all = fs.listFiles(folder, true);
                all.hasNext(); ) {
              files.add(all.next());
            }
          }
          return files;
        });
  }

  /** Deletes a file or a whole folder, or fails. Hadoop alone would only return false. */
  public static void delete(FileSystem fs, Path path) throws IOException {
    if (!fs.delete(path, true) && fs.exists(path)) {
      throw new IOException("cannot delete " + display(path));
    }
  }
}
