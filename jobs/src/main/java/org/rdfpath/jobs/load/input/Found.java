package org.rdfpath.jobs.load.input;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** A file that can be opened, and of which nothing else is known yet. */
record Found(Path path, long bytes, Origin origin) {
  static Found of(FileStatus entry) {
    return new Found(entry.getPath(), entry.getLen(), Origin.of(entry.getPath()));
  }

  FSDataInputStream open(Configuration conf) throws IOException {
    return StoredBytes.open(path, bytes, conf, position -> {});
  }

  Content content(Configuration conf) throws IOException {
    try {
      return Content.of(path, bytes, conf);
    } catch (Flaw flaw) {
      throw origin.refusal(flaw);
    }
  }
}
