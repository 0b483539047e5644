package org.rdfpath.jobs.load.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** How a whole file is compressed. */
public enum Compression {
  NONE,
  GZIP,
  BZIP2;

  /** By a stream's first bytes, which stay unread. */
  static Compression of(InputStream in) throws IOException {
    return ofHead(Bytes.head(in));
  }

  /** By the first four bytes, in hexadecimal. */
  static Compression ofHead(String head) {
    return head.startsWith("1f8b") ? GZIP : head.matches("425a683[1-9]") ? BZIP2 : NONE;
  }

  static Compression ofName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".gz") ? GZIP : lower.endsWith(".bz2") ? BZIP2 : NONE;
  }

  String title() {
    return name().toLowerCase(Locale.ROOT);
  }
}
