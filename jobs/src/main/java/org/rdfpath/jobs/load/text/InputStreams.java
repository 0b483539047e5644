package org.rdfpath.jobs.load.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;

/**
 * Opens input files, going by their first bytes rather than their names for how they are stored.
 */
public final class InputStreams {
  private static final int BUFFER = 1 << 16;

  private InputStreams() {}

  /** Whether a file is UTF-8 text, plain or in bzip2, that can be read from the middle. */
  public static boolean isSplittable(Path path, long bytes, Configuration conf) throws IOException {
    InputStream stored =
        new BufferedInputStream(StoredBytes.open(path, bytes, conf, position -> {}));
    try (stored) {
      return List.of(Compression.NONE, Compression.BZIP2).contains(Compression.of(stored))
          && encoding(decompressed(stored)).equals(UTF_8);
    } catch (IOException | InputError e) {
      // Read in one piece, the file fails with the same cause, in its turn.
      return false;
    }
  }

  /** The decompressed bytes of a whole file. */
  public static InputStream open(InputStream file) throws IOException {
    InputStream stored = new BufferedInputStream(file, BUFFER);
    try {
      return decompressed(stored);
    } catch (IOException | RuntimeException e) {
      stored.close();
      throw e;
    }
  }

  /** The lines, in UTF-8, that belong to a range of a file's bytes. The range may pass its end. */
  public static LineReader lines(FSDataInputStream stored, long start, long end)
      throws IOException {
    try {
      return start == 0 && end == Long.MAX_VALUE
          ? lines(open(stored))
          : linesFromMiddle(stored, start, end);
    } catch (IOException | RuntimeException e) {
      try (stored) {
        throw e;
      }
    }
  }

  private static LineReader linesFromMiddle(FSDataInputStream stored, long start, long end)
      throws IOException {
    if (Compression.ofHead(HexFormat.of().formatHex(stored.readNBytes(4))) == Compression.BZIP2) {
      Bzip2Blocks blocks = new Bzip2Blocks(stored, start, end);
      return new LineReader(blamingArchive(blocks, "bzip2"), blocks::ownBytes, start > 0);
    }
    stored.seek(start);
    return new LineReader(stored, () -> end - start, start > 0);
  }

  /** All lines of a text, in UTF-8. The stream must support marks. */
  public static LineReader lines(InputStream text) throws IOException {
    return new LineReader(asUtf8(text), () -> Long.MAX_VALUE, false);
  }

  public static InputStream decompressed(InputStream stored) throws IOException {
    Compression compression = Compression.of(stored);
    if (compression == Compression.NONE) {
      if (head(stored).equals("504b0304")) {
        throw ForeignSyntax.ZIP.refusal();
      }
      return stored;
    }
    try {
      return new BufferedInputStream(
          blamingArchive(compression.open(stored), compression.title()), BUFFER);
    } catch (IOException e) {
      throw damaged(compression.title(), e);
    }
  }

  /** A stream whose checked failures are errors of the archive that it comes from. */
  public static InputStream blamingArchive(InputStream in, String kind) {
    return new ProxyInputStream(in) {
      @Override
      protected void handleIOException(IOException e) {
        throw damaged(kind, e);
      }
    };
  }

  public static InputError damaged(String kind, IOException e) {
    if (e instanceof MemoryLimitException) {
      return InputError.ofFile(
          "its " + kind + " dictionary is too large (" + e.getMessage() + "); unpack it first");
    }
    return InputError.ofFile(
        "the "
            + kind
            + " archive is truncated or damaged ("
            + Objects.requireNonNullElse(e.getMessage(), "it ends early")
            + ")");
  }

  private static InputStream asUtf8(InputStream text) throws IOException {
    Charset encoding;
    try {
      encoding = encoding(text);
    } catch (IOException | RuntimeException e) {
      text.close();
      throw e;
    }
    return encoding.equals(UTF_8)
        ? text
        : ReaderInputStream.builder()
            .setReader(new InputStreamReader(text, encoding.newDecoder()))
            .setCharset(UTF_8)
            .get();
  }

  /** The encoding that a text's byte-order mark declares; UTF-8 without one. */
  private static Charset encoding(InputStream text) throws IOException {
    String head = head(text);
    if (head.equals("fffe0000") || head.equals("0000feff")) {
      return Charset.forName("UTF-32");
    } else if (head.startsWith("fffe") || head.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    } else if (head.matches("00..00..|..00..00")) {
      throw InputError.ofFile("this looks like UTF-16 without a byte-order mark; save it as UTF-8");
    }
    return UTF_8;
  }

  /** The encoding that a byte-order mark shows, or the zeros beside a first {@code <}. */
  public static @Nullable Charset evidentEncoding(byte[] bytes) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (head.matches("fffe0000|3c000000")) {
      return Charset.forName("UTF-32LE");
    } else if (head.matches("0000feff|0000003c")) {
      return Charset.forName("UTF-32BE");
    } else if (head.matches("fffe.*|3c00..00")) {
      return UTF_16LE;
    } else if (head.matches("feff.*|003c00..")) {
      return UTF_16BE;
    }
    return head.startsWith("efbbbf") ? UTF_8 : null;
  }

  /** The first four bytes in hexadecimal, which stay unread. */
  public static String head(InputStream in) throws IOException {
    in.mark(4);
    byte[] head = in.readNBytes(4);
    in.reset();
    return HexFormat.of().formatHex(head);
  }
}
