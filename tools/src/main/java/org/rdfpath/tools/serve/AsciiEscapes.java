package org.rdfpath.tools.serve;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;

/**
 * Turns N-Triples in UTF-8 into ASCII, by writing every other character as a numeric escape. The
 * N-Triples specification requires that of a document that is sent as {@code text/plain}.
 */
final class AsciiEscapes extends FilterOutputStream {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private int codePoint;
  private int missingBytes;

  AsciiEscapes(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int signed) throws IOException {
    int b = signed & 0xff;
    if (b < 0x80) {
      out.write(b);
    } else if (b >= 0xc0) {
      // The first byte of a character tells how many follow, and holds its highest bits.
      missingBytes = b >= 0xf0 ? 3 : b >= 0xe0 ? 2 : 1;
      codePoint = b & (0x3f >> missingBytes);
    } else {
      codePoint = (codePoint << 6) | (b & 0x3f);
      if (--missingBytes == 0) {
        String escape =
            Character.isBmpCodePoint(codePoint)
                ? "\\u" + HEX.toHexDigits((char) codePoint)
                : "\\U" + HEX.toHexDigits(codePoint);
        out.write(escape.getBytes(US_ASCII));
      }
    }
  }
}
