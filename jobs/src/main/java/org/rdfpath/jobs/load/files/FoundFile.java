package org.rdfpath.jobs.load.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.rdfpath.jobs.load.text.InputError;
import org.rdfpath.jobs.load.text.StoredBytes;
import org.rdfpath.store.fs.FileSystems;

/**
 * A file that can be opened, and whose syntax is not known yet.
 *
 * @param bytes its length when it was listed
 * @param modified the time of its last change then
 * @param isCopy whether the load has made it, from a stream or an archive
 */
record FoundFile(Path path, long bytes, long modified, boolean isCopy, Origin origin) {
  private static final int FILE_TYPE_BITS = 0xF000;
  private static final int FIFO = 0x1000;

  static FoundFile of(FileStatus entry) {
    return new FoundFile(
        entry.getPath(),
        entry.getLen(),
        entry.getModificationTime(),
        false,
        Origin.of(entry.getPath()));
  }

  /**
   * Whether a second reader, or one in another process, would not get the same bytes. That holds
   * for a named pipe, and for a file descriptor such as the {@code /dev/fd/63} of a shell's {@code
   * <(…)}.
   */
  boolean isStream() throws IOException {
    if (!FileSystems.isLocal(path)) {
      return false;
    }
    String name = path.toUri().getPath();
    return name.matches("/(dev|proc/[^/]+)/fd/\\d+")
        || ((int) Files.getAttribute(new File(name).toPath(), "unix:mode") & FILE_TYPE_BITS)
            == FIFO;
  }

  FSDataInputStream open(Configuration conf) throws IOException {
    return StoredBytes.open(path, bytes, conf, position -> {});
  }

  ContentSniffer content(Configuration conf) throws IOException {
    try {
      return ContentSniffer.of(path, bytes, conf);
    } catch (InputError error) {
      throw origin.refusal(error);
    }
  }
}
