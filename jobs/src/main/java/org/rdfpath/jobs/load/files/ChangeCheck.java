package org.rdfpath.jobs.load.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.rdfpath.store.error.BadInputException;
import org.rdfpath.store.error.RunFailedException;
import org.rdfpath.store.fs.FileSystems;

/**
 * Makes sure that a load has read one version of each file. Several tasks read a file, each at its
 * own time, so one that is rewritten meanwhile could load as a mixture, or with lines missing.
 */
public final class ChangeCheck {
  /** Object stores give a time in whole seconds for one file, and a finer one in a listing. */
  private static final long OBJECT_STORE_SLACK_MILLIS = 999;

  private final Configuration conf;
  private final List<FoundFile> files = new ArrayList<>();

  ChangeCheck(Configuration conf) {
    this.conf = conf;
  }

  void add(FoundFile file) {
    files.add(file);
  }

  /**
   * Does the reading, and then fails if a file is no longer as it was listed. That error also
   * stands in for any of the reading's own, which such a change may have caused.
   */
  public <T> T around(IOSupplier<T> reading) throws IOException {
    T result;
    try {
      result = reading.get();
    } catch (IOException | UncheckedIOException | BadInputException | RunFailedException e) {
      requireUnchanged();
      throw e;
    }
    requireUnchanged();
    return result;
  }

  private void requireUnchanged() throws IOException {
    for (FoundFile file : files) {
      if (hasChanged(file)) {
        throw new RunFailedException(
            file.origin().display()
                + " changed while it was being read, so nothing is loaded; try again when it is"
                + " complete, or load a copy");
      }
    }
  }

  private boolean hasChanged(FoundFile file) throws IOException {
    try {
      FileStatus now = FileSystems.of(file.path(), conf).getFileStatus(file.path());
      long slack = FileSystems.renames(file.path()) ? 0 : OBJECT_STORE_SLACK_MILLIS;
      return now.getLen() != file.bytes()
          || Math.abs(now.getModificationTime() - file.modified()) > slack;
    } catch (FileNotFoundException removed) {
      return true;
    }
  }
}
