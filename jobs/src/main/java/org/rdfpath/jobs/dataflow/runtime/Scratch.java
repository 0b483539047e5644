package org.rdfpath.jobs.dataflow.runtime;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.jspecify.annotations.Nullable;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.FileSystems;

/**
 * A command's temporary folders. They are made when first needed and deleted with all they hold.
 */
public final class Scratch implements Closeable {
  public static final String FOLDER = "rdfpath.scratch.dir";

  private static final short PRIVATE = 0700;
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}/._+@=~-]*");

  private final Configuration conf;
  private final String name =
      "rdfpath-" + Long.toHexString(new SplittableRandom().nextLong() ^ System.nanoTime());
  private final List<Path> made = new ArrayList<>();
  private final Monitor monitor;
  private @Nullable Path workFolder;
  private @Nullable Path store;
  private @Nullable Path root;
  private java.nio.file.@Nullable Path link;
  private int folders;
  private boolean closed;

  public Scratch(Configuration conf, Monitor monitor) {
    this.conf = conf;
    this.monitor = monitor;
  }

  /**
   * Says which store the temporary files will hold data of, since those of an encrypted store must
   * stay in its encryption zone. A load also gives its own folder within the store.
   */
  public synchronized void serve(Path storeFolder, @Nullable Path loadFolder) {
    store = storeFolder;
    workFolder = loadFolder != null ? loadFolder : workFolder;
  }

  /** Whether the store is in an encryption zone of HDFS. */
  public synchronized boolean storeIsEncrypted() throws IOException {
    return store != null && isEncrypted(store);
  }

  private boolean isEncrypted(Path path) throws IOException {
    return FileSystems.isHdfs(path) && FileSystems.of(path, conf).getFileStatus(path).isEncrypted();
  }

  /** A folder that all tasks can reach. */
  public synchronized Path root() throws IOException {
    if (closed) {
      throw new CancellationException();
    } else if (root == null) {
      root = makeFirst(candidates());
      if (storeIsEncrypted() && !isEncrypted(root)) {
        monitor.notice(
            "the store is encrypted, but the temporary files in "
                + FileSystems.display(root)
                + " are not");
      }
    }
    return root;
  }

  private List<Path> candidates() throws IOException {
    Sizing sizing = new Sizing(conf);
    String named = conf.get(FOLDER);
    boolean encrypted = storeIsEncrypted();
    if (named != null && (!encrypted || sizing.isChosen(FOLDER))) {
      return List.of(new Path(FileSystems.path(named), name));
    } else if (workFolder != null) {
      return List.of(workFolder);
    } else if (store != null && encrypted) {
      // Each user has a trash within the zone, even one who may only read the store.
      return List.of(
          new Path(store, "_" + name),
          new Path(FileSystems.of(store, conf).getTrashRoot(store), name));
    } else if (sizing.isEmbedded()) {
      return List.of(localFolder());
    }
    FileSystem shared = FileSystems.of(new Path("/"), conf);
    if (store != null && FileSystems.isLocal(shared.getHomeDirectory())) {
      // The tasks run on other machines.
      shared = FileSystems.of(store, conf);
    }
    return List.of(
        shared.makeQualified(new Path("/tmp", name)),
        new Path(shared.getHomeDirectory(), "." + name));
  }

  private Path makeFirst(List<Path> candidates) throws IOException {
    try {
      return make(candidates.get(0));
    } catch (RunFailedException refused) {
      if (candidates.size() == 1) {
        throw refused;
      }
      return makeFirst(candidates.subList(1, candidates.size()));
    }
  }

  /**
   * A folder for the embedded runner's own files. Hadoop escapes that name as a URI, splits it at
   * commas and expands variables in it, so any but a plain one is reached through a link.
   */
  public synchronized String forEmbeddedRunner() throws IOException {
    String folder = localRoot().toUri().getPath();
    if (link == null && !PLAIN.matcher(folder).matches()) {
      try {
        link = Files.createSymbolicLink(Paths.get("/tmp", name + "-link"), Paths.get(folder));
      } catch (IOException e) {
        throw new RunFailedException(
            "Hadoop cannot work in "
                + folder
                + ", nor can it be linked from /tmp; give --scratch a path of letters and digits",
            e);
      }
    }
    return (link == null ? folder : link.toString()) + "/hadoop";
  }

  private Path localRoot() throws IOException {
    return conf.get(FOLDER) != null && FileSystems.isLocal(root()) ? root() : make(localFolder());
  }

  private Path localFolder() {
    return new Path(
        "file", null, new File(System.getProperty("java.io.tmpdir"), name).getAbsolutePath());
  }

  /** The name of a folder that does not exist yet. */
  public synchronized Path newFolder() throws IOException {
    return new Path(root(), "stage-" + ++folders);
  }

  private Path make(Path folder) throws IOException {
    if (closed) {
      throw new CancellationException();
    }
    FileSystem fs = FileSystems.of(folder, conf);
    Path qualified = fs.makeQualified(folder);
    if (!made.contains(qualified)) {
      String refusal =
          "cannot create the temporary folder "
              + FileSystems.display(qualified)
              + "; name another place with --scratch";
      try {
        // The parent is made apart, so that it does not become private too.
        if (!fs.mkdirs(qualified.getParent()) || !fs.mkdirs(qualified, new FsPermission(PRIVATE))) {
          throw new RunFailedException(refusal);
        }
      } catch (IOException e) {
        throw new RunFailedException(refusal + " (" + Failures.cause(e) + ")", e);
      }
      made.add(qualified);
    }
    return qualified;
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    if (link != null) {
      Files.deleteIfExists(link);
    }
    for (Path folder : made) {
      FileSystem fs = FileSystems.of(folder, conf);
      // The embedded runner deletes its own files while we do, which can fail a first pass.
      for (int pass = 0; pass < 3 && fs.exists(folder); pass++) {
        fs.delete(folder, true);
      }
    }
    made.clear();
  }
}
