package org.rdfpath.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.rdfpath.store.fs.FileSystems;

/**
 * The folders in which a generation stores its {@link KeptNames}. A command that computes names
 * fills a new folder of its own, writes an index of its files, and last creates an empty marker
 * whose name holds the index's checksum. Readers ignore a folder without that marker. So commands
 * that race need no lock: each leaves a whole set of names, and any will do.
 */
public final class NameFolders {
  private final FileSystem fs;

  private final Path root;

  /** Begins the folders' names, since each view of the store has names of its own. */
  private final String view;

  NameFolders(FileSystem fs, Generation generation, String view) {
    this.view = view;
    this.fs = fs;

    this.root = new Path(generation.folder(), Layout.NAMES);
  }

  /** The names that were committed under a key, if any are there with a sound index. */
  public Optional<KeptNames> find(String key) throws IOException {
    return committed(view + key + "-").stream().findFirst();
  }

  /** Creates a folder for the names of a key; fails if the store may not be written. */
  public Path claim(String key) throws IOException {
    Path folder = new Path(root, view + key + "-" + UUID.randomUUID());
    FileSystems.touch(fs, new Path(folder, Layout.CLAIM));
    return folder;
  }

  /** Offers a claimed folder, into which a job has written these files, to later commands. */
  public KeptNames commit(Path folder, List<DataFile> written) throws IOException {
    KeptNames names =
        new KeptNames(
            written.stream()
                .map(file -> file.under(Layout.NAMES + "/" + folder.getName()))
                .toList());
    byte[] json = ManifestJson.write(names);
    FileSystems.write(fs, new Path(folder, Layout.NAMES_INDEX), json);
    FileSystems.touch(fs, new Path(folder, Layout.commitMarker(json)));
    return names;
  }

  /** Deletes a claimed folder. */
  public void abandon(Path folder) throws IOException {
    fs.delete(folder, true);
  }

  /** The names in a temporary folder, for a command that may not write the store. */
  public KeptNames borrow(Path folder, List<DataFile> written) {
    return new KeptNames(written.stream().map(file -> file.under(folder.toString())).toList());
  }

  List<KeptNames> committed(String prefix) throws IOException {
    List<KeptNames> found = new ArrayList<>();
    for (FileStatus entry : FileSystems.list(fs, root)) {
      if (entry.isDirectory() && entry.getPath().getName().startsWith(prefix)) {
        try (InputStream in = fs.open(new Path(entry.getPath(), Layout.NAMES_INDEX))) {
          byte[] json = in.readAllBytes();
          if (fs.exists(new Path(entry.getPath(), Layout.commitMarker(json)))) {
            found.add(ManifestJson.readNames(new String(json, UTF_8)));
          }
        } catch (FileNotFoundException | AccessControlException unusable) {
          // Another command is still filling it, was killed, or keeps its files to itself.
        }
      }
    }
    return found;
  }
}
