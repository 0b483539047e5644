package org.rdfpath.store;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.rdfpath.store.fs.FileSystems;

/**
 * One version of a store: a folder that one load fills and that never changes afterwards.
 *
 * @param token random, so that two loads that pick one number still have an order
 */
public record Generation(Path folder, long number, String token)
    implements Comparable<Generation>, Serializable {

  private static final Pattern NAME = Pattern.compile("gen-(\\d{6,18})-([0-9a-f]{12})");

  static Generation create(Path root, long number) {
    String token = UUID.randomUUID().toString().substring(24);
    return new Generation(
        new Path(root, String.format(Locale.ROOT, "gen-%06d-%s", number, token)), number, token);
  }

  /** The generations among a store folder's entries, newest first. */
  static List<Generation> among(List<FileStatus> entries) {
    List<Generation> generations = new ArrayList<>();
    for (FileStatus entry : entries) {
      Matcher name = NAME.matcher(entry.getPath().getName());
      if (entry.isDirectory() && name.matches()) {
        generations.add(
            new Generation(entry.getPath(), Long.parseLong(name.group(1)), name.group(2)));
      }
    }
    generations.sort(Comparator.reverseOrder());
    return generations;
  }

  /** The newest generation whose load committed. */
  static Optional<Generation> current(FileSystem fs, Path root) throws IOException {
    List<Generation> searched = List.of();
    List<Generation> listed = among(FileSystems.list(fs, root));
    // A commit during the search can hide both the old generation and the new, so it runs again.
    for (int pass = 0; pass < 2 || !listed.equals(searched); pass++) {
      for (Generation generation : listed) {
        if (generation.commitMarker(fs).isPresent()) {
          return Optional.of(generation);
        }
      }
      searched = listed;
      listed = among(FileSystems.list(fs, root));
    }
    return Optional.empty();
  }

  /** Where the job that writes the dictionary puts its output. */
  public Path dictionaryFolder() {
    return new Path(folder, Layout.DICTIONARY);
  }

  /** Where the job that writes the partitions puts its output. */
  public Path triplesFolder() {
    return new Path(folder, Layout.TRIPLES);
  }

  /** Where the job that writes the table of graphs puts its output. */
  public Path graphsFolder() {
    return new Path(folder, Layout.GRAPHS);
  }

  /** Where a load keeps its temporary files, so that the next load finds what a crash leaves. */
  public Path workFolder() {
    return new Path(folder, Layout.WORK);
  }

  /** One of this generation's files, listed so that the reader of another can open it. */
  public DataFile absolute(DataFile file) {
    return file.under(folder.toString());
  }

  Optional<Path> commitMarker(FileSystem fs) throws IOException {
    for (FileStatus entry : FileSystems.list(fs, folder)) {
      if (entry.getPath().getName().startsWith(Layout.COMMIT_PREFIX)) {
        return Optional.of(entry.getPath());
      }
    }
    return Optional.empty();
  }

  /** Deletes what a load put here, the commit marker first, and leaves anything else. */
  void delete(FileSystem fs) throws IOException {
    Optional<Path> marker = commitMarker(fs);
    if (marker.isPresent()) {
      FileSystems.delete(fs, marker.get());
    }
    deleteOwned(fs, folder);
  }

  private void deleteOwned(FileSystem fs, Path within) throws IOException {
    for (FileStatus entry : FileSystems.list(fs, within)) {
      String name = entry.getPath().getName();
      if (Layout.isOwned(name, token)) {
        FileSystems.delete(fs, entry.getPath());
      } else if (entry.isDirectory()
          && name.matches(
              "dictionary|graphs|triples|in-graphs|by-subject|by-object|predicate=\\d+")) {
        deleteOwned(fs, entry.getPath());
      }
    }
    if (FileSystems.list(fs, within).isEmpty()) {
      fs.delete(within, false);
    }
  }

  @Override
  public int compareTo(Generation other) {
    return number != other.number
        ? Long.compare(number, other.number)
        : token.compareTo(other.token);
  }
}
