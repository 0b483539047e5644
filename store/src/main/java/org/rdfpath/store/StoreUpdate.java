package org.rdfpath.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.FileSystems;

/**
 * One load's change to a store, from its start to its commit, under optimistic concurrency control:
 * loads take no lock, and of two that overlap the later wins. This needs no rename and no exclusive
 * create, which object stores lack. It needs only that a listing shows what was created before it.
 *
 * <p>A load first creates the folder of a generation that is numbered above all that it sees. Only
 * then does it read what is current. It commits by creating an empty marker, and then lists the
 * store again. If it sees no higher generation it has succeeded, since every later load will find
 * its commit. Only a load that has succeeded deletes other generations, and only lower ones.
 */
public final class StoreUpdate implements Closeable {
  /** Begins the names of the files of skipped lines, which outlive their generation. */
  private static final String REJECTS_PREFIX = "rejects-gen-";

  /** What to do when the folder already holds a store. */
  public enum Mode {
    CREATE,
    REPLACE,
    APPEND,
    /** As {@link #APPEND}, but there must be a store. */
    CHANGE
  }

  private final FileSystem fs;
  private final Path root;
  private final Generation generation;
  private final boolean rootExisted;
  private @Nullable Generation base;
  private boolean committed;

  private StoreUpdate(FileSystem fs, Path root, Generation generation, boolean rootExisted) {
    this.fs = fs;
    this.root = root;
    this.generation = generation;
    this.rootExisted = rootExisted;
  }

  /** Claims the next generation of the store at {@code location}. */
  public static StoreUpdate begin(Path location, Configuration conf, Mode mode) throws IOException {
    Zstandard.load();
    FileSystem fs = FileSystems.of(location, conf);
    Path root = fs.makeQualified(location);
    List<FileStatus> entries = FileSystems.list(fs, root);
    List<Generation> existing = Generation.among(entries);
    if (existing.isEmpty()
        && !entries.stream()
            .allMatch(entry -> entry.getPath().getName().startsWith(REJECTS_PREFIX))) {
      throw new BadInputException(
          FileSystems.display(root) + " exists and is not a store; give a new or empty folder");
    }
    // Checked before the claim too, since a claim makes a load that is under way give up.
    checkMode(fs, root, mode);
    Generation claimed =
        Generation.create(root, existing.isEmpty() ? 1 : existing.get(0).number() + 1);
    StoreUpdate update = new StoreUpdate(fs, root, claimed, fs.exists(root));
    try {
      FileSystems.touch(fs, new Path(claimed.folder(), Layout.CLAIM));
      Optional<Generation> current = checkMode(fs, root, mode);
      update.base = mode == Mode.APPEND || mode == Mode.CHANGE ? current.orElse(null) : null;
      update.checkNotOvertaken();
      return update;
    } catch (IOException | RuntimeException e) {
      try (update) {
        throw e;
      }
    }
  }

  private static Optional<Generation> checkMode(FileSystem fs, Path root, Mode mode)
      throws IOException {
    Optional<Generation> current = Generation.current(fs, root);
    if (current.isPresent() && mode == Mode.CREATE) {
      throw new BadInputException(
          FileSystems.display(root) + " already holds a store; add --replace or --append");
    }
    if (current.isPresent()) {
      new ManifestFile(fs, current.get()).refuseNewerFormat();
    } else if (mode == Mode.APPEND) {
      Store.refuseUncommitted(fs, root);
    } else if (mode == Mode.CHANGE) {
      throw Store.absent(fs, root);
    }
    return current;
  }

  /** The generation that this load fills. */
  public Generation generation() {
    return generation;
  }

  /** The generation whose triples this load adds to or removes from. */
  public Optional<Generation> base() {
    return Optional.ofNullable(base);
  }

  /** Where this load lists the lines that it skipped. */
  public Path rejectsFile() {
    return new Path(root, "rejects-" + generation.folder().getName() + ".txt");
  }

  /** Fails if another load has claimed the store since this one did. */
  public void checkNotOvertaken() throws IOException {
    if (isOvertaken()) {
      throw new RunFailedException(
          "another load into "
              + FileSystems.display(root)
              + " began after this one, so this one changed nothing; run it again when the other has ended");
    }
  }

  /** After a failure, names another load as its cause if there is one: that deletes our files. */
  public void checkNotOvertaken(Exception failure) {
    try {
      if (!committed) {
        checkNotOvertaken();
      }
    } catch (IOException unknown) {
      failure.addSuppressed(unknown);
    }
  }

  /** Makes this load's generation the current one. */
  public void commit(Manifest manifest) throws IOException {
    String marker = new ManifestFile(fs, generation).write(manifest);
    checkNotOvertaken();
    FileSystems.touch(fs, new Path(generation.folder(), marker));
    committed = true;
    String doubt =
        "this load is committed, but another load into "
            + FileSystems.display(root)
            + " may not have seen it; check the store before loading again";
    try {
      if (isOvertaken()) {
        throw new RunFailedException(doubt);
      }
    } catch (IOException e) {
      throw new RunFailedException(doubt + " (" + e.getMessage() + ")", e);
    }
  }

  /** After a commit, deletes the generation that it replaced and what failed loads left. */
  public void deleteOlderGenerations() throws IOException {
    List<Generation> generations = Generation.among(FileSystems.list(fs, root));
    for (Generation other : generations) {
      if (other.compareTo(generation) < 0) {
        other.delete(fs);
      }
    }
  }

  private boolean isOvertaken() throws IOException {
    List<Generation> generations = Generation.among(FileSystems.list(fs, root));
    return generations.isEmpty() || generations.get(0).compareTo(generation) != 0;
  }

  /** Removes this load's files unless it committed. */
  @Override
  public synchronized void close() throws IOException {
    if (!committed) {
      generation.delete(fs);
      fs.delete(rejectsFile(), false);
      if (!rootExisted && FileSystems.list(fs, root).isEmpty()) {
        fs.delete(root, false);
      }
    }
  }
}
