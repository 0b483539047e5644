package org.rdfpath.jobs.load.files;

import static java.util.Objects.requireNonNull;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.rdfpath.store.fs.FileSystems;

/** Keeps streams as files in a scratch folder, so that tasks can split them and read them twice. */
public final class ScratchCopies {
  private static final int BUFFER = 1 << 16;

  private final Path folder;
  private final Configuration conf;
  private final Runnable checkNotCancelled;
  private final Map<String, FoundFile> streams = new HashMap<>();
  private int count;

  public ScratchCopies(Path folder, Configuration conf, Runnable checkNotCancelled) {
    this.folder = folder;
    this.conf = conf;
    this.checkNotCancelled = checkNotCancelled;
  }

  /** Copies a pipe. One that several options name is read only for the first of them. */
  FoundFile of(FoundFile pipe) throws IOException {
    String identity = Listing.identity(pipe.path());
    if (!streams.containsKey(identity)) {
      // Not through Hadoop: after an error, it would open the pipe again and read on from there.
      try (InputStream in = new FileInputStream(pipe.path().toUri().getPath())) {
        streams.put(identity, of(in, pipe.origin()));
      }
    }
    return requireNonNull(streams.get(identity));
  }

  /** Copies the rest of a stream. The copy's name is a number, whatever an archive calls it. */
  FoundFile of(InputStream in, Origin origin) throws IOException {
    checkNotCancelled.run();
    Path copy = new Path(folder, Integer.toString(count++));
    long bytes = 0;
    try (OutputStream out = FileSystems.of(copy, conf).create(copy)) {
      byte[] buffer = new byte[BUFFER];
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        checkNotCancelled.run();
        out.write(buffer, 0, read);
        bytes += read;
      }
    }
    return new FoundFile(copy, bytes, 0, true, origin);
  }
}
