package org.rdfpath.tools.cli.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.dataflow.engine.Engine;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.fs.FileSystems;

/**
 * Makes a folder of results appear whole or not at all: it is filled under another name. An object
 * store would copy every file to rename it, so there only {@code _SUCCESS} says that it is whole.
 */
public final class OutputFolder {

  private static final String SUCCESS = "_SUCCESS";

  /** Writes files into a folder, which may not exist yet. */
  public interface Filling {
    void into(Path folder) throws IOException;
  }

  private OutputFolder() {}

  public static void requireNew(String location, Configuration conf) {
    Path folder = FileSystems.path(location);
    try {
      if (FileSystems.of(folder, conf).exists(folder)) {
        throw taken(location);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void fill(String location, Engine engine, Filling filling) throws IOException {
    FileSystem fs = FileSystems.of(FileSystems.path(location), engine.conf());
    Path folder = fs.makeQualified(FileSystems.path(location));
    String own = "_rdfpath-output-" + UUID.randomUUID();
    Path draft = FileSystems.renames(folder) ? new Path(folder.getParent(), own) : folder;
    if (draft.equals(folder)) {
      claim(fs, new Path(folder, own), location);
    }
    AtomicReference<Path> unfinished = new AtomicReference<>(draft);
    engine.onClose(
        () -> {
          if (unfinished.get() != null) {
            fs.delete(unfinished.get(), true);
          }
        });
    filling.into(draft);
    // Under the engine's lock, Ctrl-C comes before the commit or after it.
    synchronized (engine) {
      engine.checkNotCancelled();
      if (draft.equals(folder)) {
        FileSystems.delete(fs, new Path(folder, own));
        FileSystems.touch(fs, new Path(folder, SUCCESS));
      } else {
        FileSystems.touch(fs, new Path(draft, SUCCESS));
        requireNew(location, engine.conf());
        if (!fs.rename(draft, folder)) {
          throw new IOException("cannot rename " + FileSystems.display(draft) + " to " + location);
        }
      }
      unfinished.set(null);
    }
  }

  /** Of commands that want one folder, at most one finds its own claim alone there. */
  private static void claim(FileSystem fs, Path claim, String location) throws IOException {
    boolean alone = false;
    try {
      FileSystems.touch(fs, claim);
      alone = FileSystems.list(fs, claim.getParent()).size() == 1;
    } finally {
      if (!alone) {
        fs.delete(claim, false);
      }
    }
    if (!alone) {
      throw taken(location);
    }
  }

  private static BadInputException taken(String location) {
    return new BadInputException(location + " exists already; give --output a new folder");
  }
}
