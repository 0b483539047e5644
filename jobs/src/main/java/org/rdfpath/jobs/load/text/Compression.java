package org.rdfpath.jobs.load.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** How a whole file is compressed. */
public enum Compression {
  NONE("(?!)", "(?!)", "(?!)"),
  GZIP("1f8b.*", "gz", "tgz"),
  BZIP2("425a683[1-9]", "bz2", "tbz2?"),
  XZ("fd377a58", "xz", "txz"),
  /** The second kind of start is a frame to be skipped, as pzstd writes. */
  ZSTD("28b52ffd|5.2a4d18", "zstd?", "tzst"),
  LZ4("04224d18", "lz4", "(?!)");

  /** A header may ask for any amount. The highest preset needs 65 MiB. */
  private static final int MAX_XZ_KIB = 256 << 10;

  private final Pattern head;
  private final Pattern name;
  private final Pattern ending;

  /** A tar archive may have one short ending in place of its own and that of its compression. */
  Compression(String head, String ending, String endingOfTar) {
    this.head = Pattern.compile(head);
    this.name = Pattern.compile("(?is).*\\.(" + ending + "|" + endingOfTar + ")");
    this.ending = Pattern.compile("(?i)\\.(" + ending + ")$");
  }

  /** By a stream's first bytes, which stay unread. */
  public static Compression of(InputStream in) throws IOException {
    return ofHead(InputStreams.head(in));
  }

  /** By the first four bytes, in hexadecimal. */
  static Compression ofHead(String head) {
    return Arrays.stream(values())
        .filter(kind -> kind.head.matcher(head).matches())
        .findFirst()
        .orElse(NONE);
  }

  public static Compression ofName(String name) {
    return Arrays.stream(values())
        .filter(kind -> kind.name.matcher(name).matches())
        .findFirst()
        .orElse(NONE);
  }

  /** The name of a file once it is decompressed. */
  public static String plainName(String name) {
    Compression kind = ofName(name);
    Matcher ending = kind.ending.matcher(name);
    if (kind == NONE) {
      return name;
    }
    return ending.find()
        ? ending.replaceFirst("")
        : name.substring(0, name.lastIndexOf('.')) + ".tar";
  }

  /** Whether release 1.0 read this. What it loaded must load as it did. */
  public boolean isClassic() {
    return this == NONE || this == GZIP || this == BZIP2;
  }

  /** The decompressed bytes of all the streams that follow one another in a file. */
  InputStream open(InputStream stored) throws IOException {
    if (isClassic()) {
      return decompressor(stored);
    }
    ExpansionLimit expansion = new ExpansionLimit(Long.MAX_VALUE);
    return expansion.output(decompressor(expansion.input(stored)));
  }

  private InputStream decompressor(InputStream stored) throws IOException {
    return switch (this) {
      case NONE -> stored;
      case GZIP -> new ConcatenatedStreams(stored, GzipCompressorInputStream::new);
      case BZIP2 -> new ConcatenatedStreams(stored, BZip2CompressorInputStream::new);
      case XZ -> new XZInputStream(stored, MAX_XZ_KIB);
      case ZSTD -> new ConcatenatedStreams(stored, ZstdFrame::decompressed);
      case LZ4 -> new ConcatenatedStreams(stored, FramedLZ4CompressorInputStream::new);
    };
  }

  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }
}
