package org.rdfpath.jobs.load.files;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.PathFilter;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;

/** The files that a location names. A name is taken literally first, and as a glob only then. */
final class Listing {
  static final String SUCCESS_MARKER = "_SUCCESS";

  private final List<FoundFile> files = new ArrayList<>();
  private final List<Path> hidden = new ArrayList<>();
  private final List<Path> brokenLinks = new ArrayList<>();
  private final Set<String> folders = new HashSet<>();
  private final boolean named;

  Listing(String location, Configuration conf) throws IOException {
    Path path = FileSystems.path(location);
    FileSystem fs = FileSystems.of(path, conf);
    boolean literal = fs.exists(path);
    List<FileStatus> matches =
        literal ? List.of(fs.getFileStatus(path)) : glob(fs, fs.makeQualified(path));
    if (matches.isEmpty()) {
      throw new BadInputException("there is no file or folder " + location);
    }
    for (FileStatus match : matches) {
      add(fs, match, literal);
    }
    named = literal && !matches.get(0).isDirectory();
  }

  List<FoundFile> files() {
    return files;
  }

  /** Notes the entries that are not among the files. */
  void report(SkippedFiles leftOut) {
    hidden.forEach(path -> leftOut.add(SkippedFiles.Reason.NAME, Origin.of(path)));
    reportBrokenLinks(leftOut);
  }

  void reportBrokenLinks(SkippedFiles leftOut) {
    brokenLinks.forEach(path -> leftOut.add(SkippedFiles.Reason.BROKEN_LINK, Origin.of(path)));
  }

  /** Whether the location is the name of one file. */
  boolean isNamed() {
    return named;
  }

  private void add(FileSystem fs, FileStatus entry, boolean literal) throws IOException {
    Path path = entry.getPath();
    String name = path.getName();
    if (!literal && name.equals(SUCCESS_MARKER)) {
      return;
    } else if (!literal && (name.startsWith(".") || name.equals("_temporary"))) {
      hidden.add(path);
    } else if (!entry.isDirectory()) {
      files.add(FoundFile.of(entry));
    } else if (folders.add(identity(path))) {
      for (FileStatus child : FileSystems.list(fs, path)) {
        add(fs, child, false);
      }
      findBrokenLinks(path);
    }
  }

  /** Hadoop leaves these out of a listing. In a git-annex checkout, they are the data. */
  private void findBrokenLinks(Path folder) {
    File[] entries =
        FileSystems.isLocal(folder) ? new File(folder.toUri().getPath()).listFiles() : null;
    for (File entry : entries == null ? new File[0] : entries) {
      if (!entry.exists()) {
        brokenLinks.add(FileSystems.child(folder, entry.getName()));
      }
    }
  }

  /** What tells one file from another, even through a link that leads back to its own folder. */
  static String identity(Path path) throws IOException {
    return "file".equals(path.toUri().getScheme())
        ? new File(path.toUri().getPath()).getCanonicalPath()
        : path.toString();
  }

  /** Hadoop's own globbing fails in a folder where any name holds a colon. */
  private static List<FileStatus> glob(FileSystem fs, Path pattern) throws IOException {
    List<FileStatus> matches = new ArrayList<>();
    for (String expanded : alternatives(pattern.toUri().getPath())) {
      List<Path> level = List.of(fs.makeQualified(new Path("/")));
      for (String part : expanded.substring(1).split("/", -1)) {
        level = matching(fs, level, part);
      }
      for (Path match : level) {
        matches.add(fs.getFileStatus(match));
      }
    }
    return matches;
  }

  private static List<Path> matching(FileSystem fs, List<Path> folders, String part)
      throws IOException {
    List<Path> matches = new ArrayList<>();
    for (Path folder : folders) {
      Path literal = FileSystems.child(folder, part);
      if (fs.exists(literal)) {
        matches.add(literal);
      } else if (fs.getFileStatus(folder).isDirectory()) {
        FileSystems.list(fs, folder).stream()
            .map(FileStatus::getPath)
            .filter(filter(part)::accept)
            .forEach(matches::add);
      }
    }
    return matches;
  }

  private static List<String> alternatives(String pattern) {
    try {
      return GlobExpander.expand(pattern);
    } catch (IOException notAGlob) {
      return List.of();
    }
  }

  private static PathFilter filter(String pattern) {
    try {
      return new GlobFilter(pattern);
    } catch (IOException notAGlob) {
      return path -> false;
    }
  }
}
