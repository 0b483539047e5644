package org.rdfpath.jobs.load.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.LongSupplier;
import org.rdfpath.store.term.RdfTerm;

/**
 * Reads the lines of a range of a file, as bytes. Ranges are cut without regard to lines, so they
 * share them out by Hadoop's rule: a range that does not start its file skips everything up to its
 * first line feed, and every range reads past its end to the next line feed. Each line is then read
 * once.
 */
public final class LineReader implements Closeable {
  /** The most bytes in a line: room for a term of the greatest size, with many escapes. */
  public static final int MAX_LINE_BYTES = 2 * RdfTerm.MAX_BYTES;

  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final LongSupplier ownBytes;
  private boolean inForeignLine;
  private byte[] buffer = new byte[BUFFER];
  private long bufferOffset;
  private int filled;
  private int start;
  private int end;
  private int next;
  private long number;

  /** A reader of the lines that begin within {@code ownBytes} of the stream, or just after them. */
  LineReader(InputStream in, LongSupplier ownBytes, boolean startsMidFile) {
    this.in = in;
    this.ownBytes = ownBytes;
    this.inForeignLine = startsMidFile;
  }

  /** Moves to the next line, if there is one. Lines end in LF, CRLF or CR. */
  public boolean next() throws IOException {
    while (inForeignLine) {
      if (!advance()) {
        return false;
      }
      inForeignLine = !endsInLineFeed();
    }
    if ((next > 0 && endsInLineFeed() && bufferOffset + next > ownBytes.getAsLong())
        || !advance()) {
      return false;
    }
    number++;
    // Files that were concatenated have a byte-order mark at the start of any line.
    if (end - start >= 3
        && buffer[start] == (byte) 0xef
        && buffer[start + 1] == (byte) 0xbb
        && buffer[start + 2] == (byte) 0xbf) {
      start += 3;
    }
    return true;
  }

  private boolean endsInLineFeed() {
    return buffer[next - 1] == '\n';
  }

  private boolean advance() throws IOException {
    start = next;
    int length = 0;
    do {
      length = lineEnd(buffer, start + length, filled) - start;
    } while (start + length + 1 >= filled && fill());
    end = start + length;
    boolean crlf = end + 1 < filled && buffer[end] == '\r' && buffer[end + 1] == '\n';
    next = Math.min(filled, end + (crlf ? 2 : 1));
    return next > start;
  }

  private static int lineEnd(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bytes[i] <= '\r' && (bytes[i] == '\n' || bytes[i] == '\r')) {
        return i;
      }
    }
    return to;
  }

  private boolean fill() throws IOException {
    if (filled == buffer.length) {
      if (filled - start >= MAX_LINE_BYTES) {
        throw InputError.ofFile(
                "a line is longer than the limit of " + (MAX_LINE_BYTES >> 20) + " MiB")
            .at(number + 1);
      }
      byte[] moved = start == 0 ? new byte[buffer.length * 2] : buffer;
      System.arraycopy(buffer, start, moved, 0, filled - start);
      buffer = moved;
      bufferOffset += start;
      filled -= start;
      start = 0;
    }
    int read;
    try {
      read = in.read(buffer, filled, buffer.length - filled);
    } catch (CharacterCodingException e) {
      throw InputError.ofFile("the text is not valid UTF-16, which its byte-order mark declares")
          .at(number + 1);
    }
    filled += Math.max(0, read);
    return read >= 0;
  }

  public byte[] buffer() {
    return buffer;
  }

  public int start() {
    return start;
  }

  /** Where the line ends in the buffer, before its line break. */
  public int end() {
    return end;
  }

  /** The line's number within the piece, from 1. */
  public long number() {
    return number;
  }

  /** A copy of the line, with or without its line break. */
  public byte[] copy(boolean withBreak) {
    return Arrays.copyOfRange(buffer, start, withBreak ? next : end);
  }

  /** The line's text, with or without its line break. */
  public String text(boolean withBreak) {
    try {
      return decode(buffer, start, withBreak ? next : end);
    } catch (InputError error) {
      throw error.at(number);
    }
  }

  /** Decodes UTF-8, and never to a replacement character that the bytes do not spell. */
  public static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
      if (UTF_8.newDecoder().decode(in, CharBuffer.allocate(to - from), true).isError()) {
        throw InputError.ofLine(
            "the byte 0x"
                + HexFormat.of().withUpperCase().toHexDigits(in.get())
                + " is not valid UTF-8; "
                + InputError.ENCODING_HINT);
      }
    }
    return text;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
